/** Stands in for a `<style>` element, and puts its text into a constructed sheet. */
function styleStandIn(sheets: CSSStyleSheet[]): HTMLElement {
  const sheet = new CSSStyleSheet();
  sheets.push(sheet);
  document.adoptedStyleSheets.push(sheet);
  return Object.defineProperty(document.createElement('template'), 'textContent', {
    set: (rules: string) => sheet.replaceSync(rules),
  });
}

/**
 * xterm writes its rules into `<style>` elements, which the content security policy forbids. Given
 * this document it writes them through the CSS object model instead, so the policy can stay shut.
 */
export function stylelessDocument(): { readonly document: Document; dispose(): void } {
  const sheets: CSSStyleSheet[] = [];
  const createElement = (tag: string): HTMLElement =>
    tag === 'style' ? styleStandIn(sheets) : document.createElement(tag);

  return {
    document: new Proxy(document, {
      get(real, key): unknown {
        if (key === 'createElement') return createElement;
        const member: unknown = Reflect.get(real, key);
        return typeof member === 'function' ? member.bind(real) : member;
      },
    }),
    dispose() {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
        (sheet) => !sheets.includes(sheet),
      );
    },
  };
}
