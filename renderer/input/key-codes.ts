import { ask } from '../station/station';

/** What the variable KEY reads after each key. A character reads as its ASCII code. */
const CODES: Readonly<Partial<Record<string, number>>> = {
  cycleStop: 0xfff0,
  cycleStart: 0xfff1,
  help: 0xfff2,
  reset: 0xfff3,
  mainMenu: 0xfff4,
  enter: 0x0d,
  escape: 0x1b,
  clear: 0xffad,
  insert: 0xffae,
  pageUp: 0xffa5,
  pageDown: 0xffaf,
  up: 0xffb0,
  down: 0xffb2,
  left: 0xffb4,
  right: 0xffb6,
};

const FIRST_SOFTKEY = 0xfc00;

function note(code: number | undefined): void {
  if (code !== undefined) void ask({ type: 'noteKey', code });
}

export function noteCommand(command: string): void {
  note(CODES[command]);
}

export function noteSoftkey(position: number): void {
  note(FIRST_SOFTKEY + position);
}

export function noteTyping(characters: string): void {
  note(characters.at(-1)?.charCodeAt(0));
}
