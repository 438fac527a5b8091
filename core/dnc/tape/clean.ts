import { FAGOR_FREE_TEXT } from '#core/dialects/fagor/syntax/free-text';
import type { KeyIn, MessageValues } from '#core/messages/catalogue';
import { BlockRefusal } from '#core/program/block-refusal';
import type { ProgramText } from '#core/program/program-text';
import { toAscii } from '../ascii';

/** A block ready for the wire, and the line of the program that it comes from. */
export interface TapeBlock {
  readonly text: string;
  readonly line: number;
}

/** Matches the parts of a block that only people read. */
export type FreeText = RegExp;

export const ISO_FREE_TEXT: FreeText = /\([^)]*\)|;.*/gs;

/** Spaces, and the padding that punches and terminals leave between blocks. */
const PADDING = /^[\s\p{Cc}]+|[\s\p{Cc}]+$/gu;

type TapeFault<Key = KeyIn<'translation'>> = Key extends `tape.${infer Name}` ? Name : never;

export function tapeRefusal(
  at: { readonly file: string; readonly line: number; readonly column?: number },
  fault: TapeFault,
  values?: MessageValues,
): BlockRefusal {
  const code = fault.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const message = { key: `translation:tape.${fault}`, values } as const;
  return new BlockRefusal({ severity: 'error', code, column: 1, ...at, message });
}

/** A block with its free text blanked out, so that a search finds only its words. */
export function wordsOf(block: string, freeText: FreeText): string {
  return block.replace(freeText, (free) => ' '.repeat(free.length));
}

/** The lines that hold anything, header included, in upper-case ASCII. */
export function* cleanLines(program: ProgramText, freeText: FreeText): Generator<TapeBlock> {
  let line = program.firstLine - 1;
  for (const written of program.lines()) {
    line++;
    const block = written.replace(PADDING, '');
    if (block === '' || block === '%') continue;
    // Among the words there is no safe stand-in: dropping a character could join two numbers.
    const unsafe = block.startsWith('%') ? null : /[^ -~\t\u00a0]/u.exec(wordsOf(block, freeText));
    if (unsafe) {
      const column = written.indexOf(block) + unsafe.index + 1;
      const character = unicodeName(unsafe[0]);
      throw tapeRefusal({ file: program.name, line, column }, 'unsafeCharacter', { character });
    }
    yield { text: toAscii(block), line };
  }
}

/** Takes out what the control does not need. The result may be empty. */
export function stripped(
  block: string,
  freeText: FreeText,
  {
    stripsComments,
    stripsSpaces,
  }: { readonly stripsComments: boolean; readonly stripsSpaces: boolean },
): string {
  const bare = stripsComments
    ? block.replace(freeText, (free) => (free.startsWith('"') ? free : '')).trimEnd()
    : block;
  // A label cannot stand alone, but may stand before an empty comment.
  const whole =
    bare !== block && /^[/\d ]*N[\d ]+$/.test(bare) && freeText === FAGOR_FREE_TEXT
      ? `${bare} ;`
      : bare;
  // In a high-level block, a space may be all that parts two names.
  if (!stripsSpaces || wordsOf(whole, freeText).includes('(')) return whole;
  return whole.replace(new RegExp(`(${freeText.source})| `, 'gs'), '$1');
}

function unicodeName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
