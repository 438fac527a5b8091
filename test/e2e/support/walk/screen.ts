import { text } from '#core/messages/catalogue';
import { settled } from './effects';

const named = (name: string): Element => {
  const element = document.querySelector(`[aria-label=${JSON.stringify(name)}]`);
  if (!element) throw new Error(`Nothing on the page is named "${name}".`);
  return element;
};

export const screen = (): Element => named(text('panel:region.screen'));

const part = (selector: string): Element | null => screen().querySelector(selector);
const reportLine = (): Element | null => part('[data-testid=report]');

/** One for each of the seven places. Where a key is absent, it is no button. */
export const softkeys = (): Element[] => [...named(text('panel:region.softkeys')).children];

export const promptLabel = (): string | null => part('[role=textbox]')?.ariaLabel ?? null;
export const isAsking = (): boolean => part('[role=alertdialog]') !== null;
export const hasAlert = (): boolean => part('[role=alert]') !== null;

/** Any key wipes the last report, so one that stands after a key is that key's. */
export const hasReport = (): boolean => reportLine()?.hasAttribute('data-tone') === true;
export const hasRefusal = (): boolean => reportLine()?.getAttribute('data-tone') === 'refusal';
export const hint = (): string | null => (hasReport() ? null : (reportLine()?.textContent ?? null));

/** What tells one place in the tree from another. */
export function place(): string {
  const labels = softkeys().map((key) => key.textContent);
  return JSON.stringify([part('h2')?.textContent, labels, promptLabel(), isAsking()]);
}

/** All that the screen shows, but for what changes without a key's doing anything. */
export function picture(): string {
  const copy = screen().cloneNode(true) as Element;
  for (const restless of copy.querySelectorAll('time, [data-testid=report]')) restless.remove();
  return copy.outerHTML;
}

/** By the drawn key, since an editor keeps the PC's Home for itself. */
export async function goToMainMenu(): Promise<void> {
  (named(text('panel:key.mainMenu')) as HTMLElement).click();
  await settled();
}

/** At the PC's keyboard. */
export async function press(key: string, modifiers: KeyboardEventInit = {}): Promise<void> {
  const init = { key, bubbles: true, cancelable: true, ...modifiers };
  document.body.dispatchEvent(new KeyboardEvent('keydown', init));
  document.body.dispatchEvent(new KeyboardEvent('keyup', init));
  await settled();
}
