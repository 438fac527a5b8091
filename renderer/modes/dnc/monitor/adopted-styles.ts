/** Stands in for a `<style>` element, and puts its text into `sheet`. */
function standInFor(sheet: CSSStyleSheet): HTMLElement {
  return Object.defineProperty(document.createElement('template'), 'textContent', {
    set: (rules: string) => sheet.replaceSync(rules),
  });
}

/**
 * xterm keeps its rules in `<style>` elements, which the content security policy forbids, and it
 * takes no nonce. Those that it makes during `open` become constructed sheets instead, so that the
 * policy can stay shut. The returned function removes them.
 */
export function withAdoptedStyles(open: () => void): () => void {
  const sheets: CSSStyleSheet[] = [];
  const createReal = document.createElement.bind(document);

  function createElement(tag: string): HTMLElement {
    if (tag !== 'style') return createReal(tag);
    const sheet = new CSSStyleSheet();
    sheets.push(sheet);
    document.adoptedStyleSheets.push(sheet);
    return standInFor(sheet);
  }

  // The option `documentOverride` would be neater, but xterm's scrollbar ignores it.
  Object.defineProperty(document, 'createElement', { value: createElement, configurable: true });
  try {
    open();
  } finally {
    Reflect.deleteProperty(document, 'createElement');
  }
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (sheet) => !sheets.includes(sheet),
    );
  };
}
