import { checkSyntax } from '#core/dialects/fagor/check';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { decodeText, encodeText } from '#core/program/decode';
import type { Diagnostic } from '#core/program/diagnostic';
import { MAX_COMMENT_LENGTH, readHeader } from '#core/program/header';
import type { ProgramText } from '#core/program/program-text';
import { toAscii } from './ascii';
import type { LineSettings } from './line-settings';

export type TapeFormat = Pick<LineSettings, 'lineEnd' | 'endCharacter'>;

const LINE_END = { lf: '\n', cr: '\r', lfcr: '\n\r', crlf: '\r\n' } as const;
const END_CHARACTER = { eot: '\x04', esc: '\x1b', sub: '\x1a', etx: '\x03' } as const;

/** The parts of a block that are only read by people: quoted texts and the comment. */
const FREE_TEXT = /"[^"]*"|;.*/gs;

/** Spaces, and the padding that punches and terminals leave between blocks. */
const PADDING = /^[\s\p{Cc}]+|[\s\p{Cc}]+$/gu;

/** The bytes to send for a program, or a refusal at the first block that a control would reject. */
export function checkedTape(program: ProgramText, format: TapeFormat): Uint8Array {
  const fault = checkSyntax(program).find(stopsALoad);
  if (fault) throw new BlockRefusal(fault);
  return toTape(program, format);
}

/** A program as the 8055's generic protocol wants it: header, blocks, end character. */
export function toTape(program: ProgramText, format: TapeFormat): Uint8Array {
  const blocks = [...cleanBlocks(program)];
  if (blocks.length === 0) throw new Refusal('station:tape.empty', { file: program.name });
  const lines = [headerLine(program), ...blocks, END_CHARACTER[format.endCharacter]];
  return encodeText(lines.join(LINE_END[format.lineEnd]));
}

/** The block that the last of a tape's first `sent` bytes belongs to. */
export function blockAt(tape: Uint8Array, sent: number): string {
  const isText = (byte: number): boolean => byte >= 0x20;
  const within = tape.subarray(0, sent).findLastIndex(isText);
  if (within < 0) return '';
  const start = tape.subarray(0, within).findLastIndex((byte) => !isText(byte)) + 1;
  const end = within + tape.subarray(within).findIndex((byte) => !isText(byte));
  return decodeText(tape.subarray(start, end));
}

/** What our simulator cannot run is still a valid block to a real control. */
function stopsALoad({ severity, code }: Diagnostic): boolean {
  return severity === 'error' && !code.startsWith('unsupported');
}

function headerLine(program: ProgramText): string {
  const { comment, attributes } = readHeader(program);
  // A comma would end the comment early.
  const title = toAscii(comment).replaceAll(',', ' ').slice(0, MAX_COMMENT_LENGTH);
  return `%${title},${attributes},`;
}

function* cleanBlocks(program: ProgramText): Generator<string> {
  let line = 0;
  let headerMayFollow = true;
  const refuse = (code: string, column: number, message: Message): BlockRefusal =>
    new BlockRefusal({ severity: 'error', code, file: program.name, line, column, message });

  for (const text of program.lines()) {
    line++;
    const block = text.replace(PADDING, '');
    if (block === '' || block === '%') continue;
    const indent = text.indexOf(block);
    if (block.startsWith('%')) {
      if (!headerMayFollow)
        throw refuse('stray-header', indent + 1, { key: 'station:tape.strayHeader' });
    } else {
      // Among the words there is no safe stand-in: dropping a character could join two numbers.
      const words = block.replace(FREE_TEXT, (free) => ' '.repeat(free.length));
      const unsafe = /[^ -~\t\u00a0]/u.exec(words);
      if (unsafe) {
        throw refuse('unsafe-character', indent + unsafe.index + 1, {
          key: 'station:tape.unsafeCharacter',
          values: { character: unicodeName(unsafe[0]) },
        });
      }
      yield toAscii(block);
    }
    headerMayFollow &&= block.startsWith(';');
  }
}

function unicodeName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
