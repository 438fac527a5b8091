import { currentMenu } from '../screen/navigation';
import { connection, station } from '../station/station';
import type { JogKey } from './held-keys';
import { heldKeys, pressJogKey } from './jogging';
import { typeText } from './keys';
import { JOG_CODES, shortcutFor } from './shortcuts';

const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

/** Shift is the rapid key, whichever of the two is down. */
const RAPID_HOLDER = 'Shift';

/** A text editor on the screen, which has the first say on keys. */
export interface TextSurface {
  readonly element: Element;
  /** Tells whether the key is the editor's. */
  readonly takes: (event: KeyboardEvent) => boolean;
}

let surface: TextSurface | undefined;

export function lendKeyboard(to: TextSurface | undefined): void {
  surface = to;
}

function jogsByKeyboard(): boolean {
  const { jogs, prompt } = currentMenu();
  return jogs && !prompt;
}

function jogKeyFor({ code, ctrlKey, altKey, metaKey }: KeyboardEvent): JogKey | undefined {
  if (!jogsByKeyboard() || ctrlKey || altKey || metaKey) return undefined;
  const index = JOG_CODES.findIndex((codes) => codes.some((candidate) => candidate === code));
  const axis = station().control.axes[index]?.name;
  return axis && { axis, direction: code === JOG_CODES[index]?.[0] ? -1 : 1 };
}

/** AltGr arrives as Ctrl with Alt, and types characters such as [ on many keyboards. */
export function isCharacter({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return key.length === 1 && !metaKey && (!ctrlKey || altKey);
}

/** Tells whether the key is the panel's. */
function handleKeyDown(event: KeyboardEvent): boolean {
  const { key, code, repeat, shiftKey } = event;
  if (key === 'Shift' && !repeat && heldKeys.anyDown) pressJogKey(RAPID_HOLDER, 'rapid');

  const jogKey = jogKeyFor(event);
  if (jogKey) {
    if (repeat) return true;
    if (shiftKey) pressJogKey(RAPID_HOLDER, 'rapid');
    pressJogKey(code, jogKey);
    return true;
  }

  const shortcut = shortcutFor(event);
  if (shortcut) {
    if (!repeat || shortcut.repeats) void shortcut.press();
    return true;
  }

  if (!isCharacter(event)) return false;
  typeText(key);
  return true;
}

function onKeyDown(event: KeyboardEvent): void {
  const worksFocusedButton =
    event.target instanceof HTMLButtonElement &&
    !event.ctrlKey &&
    (event.key === 'Enter' || event.key === ' ');
  if (event.defaultPrevented || worksFocusedButton || !isDrawn()) return;
  if (surface?.takes(event) || !handleKeyDown(event)) return;

  event.preventDefault();
  // Whoever is typing means the next Enter for the edit line, not for a key reached by Tab.
  if (isCharacter(event)) dropFocus();
}

function onKeyUp({ key, code }: KeyboardEvent): void {
  // A system shortcut can swallow the release of the key that a modifier went with.
  if (MODIFIERS.includes(key) && heldKeys.anyDown) heldKeys.stop();
  else heldKeys.release(code);
}

function onPaste({ clipboardData, defaultPrevented }: ClipboardEvent): void {
  if (defaultPrevented) return;
  const firstLine = /\S.*/.exec(clipboardData?.getData('text') ?? '');
  if (firstLine) typeText(firstLine[0]);
}

/** A click must not leave the focus on a key, or Enter would press that key again. */
function onMouseDown(event: MouseEvent): void {
  if (!(event.target instanceof Element) || !event.target.closest('button, [tabindex]')) return;
  event.preventDefault();
  dropFocus();
}

function dropFocus(): void {
  const focused = document.activeElement;
  if (focused === surface?.element) return;
  if (focused instanceof HTMLElement || focused instanceof SVGElement) focused.blur();
}

function isDrawn(): boolean {
  return connection() === 'connected' || connection() === 'lost';
}

export function listenToPcKeyboard(): void {
  window.addEventListener('keydown', onKeyDown);
  // In the capture phase, so that no element can keep a release to itself.
  window.addEventListener('keyup', onKeyUp, { capture: true });
  window.addEventListener('paste', onPaste);
  window.addEventListener('mousedown', onMouseDown);
}
