import { ProgramFault } from '#core/program/fault';
import { ProgramText } from '#core/program/program-text';
import { G_CODES } from '../codes/g-codes';
import type { WordForm } from '../syntax/block';
import { END, Scanner } from '../syntax/scanner';

/** A stretch of a line. Columns count from 0, and `end` lies just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  readonly letter: string;
  /** In capitals and without blanks: `-5.2`, `P100`, or empty. */
  readonly value: string;
  /** The G code whose own word this is. */
  readonly owner?: number;
  /** The M code whose own S this is. */
  readonly mCode?: number;
}

/** A line taken apart. Unlike the interpreter's reader, this takes a faulty or unfinished one too. */
export interface LineParts {
  readonly skipMarks: Span;
  readonly label: Span;
  readonly body: Span;
  readonly comment: Span;
  readonly isStatement: boolean;
}

const PARTS = /^(\s*(?:\/\s*[123]?\s*)*)((?:N[\d\s]*)?)((?:"[^"]*"?|[^;"])*)(.*)$/is;

export function partsOf(line: string): LineParts {
  const [, ...texts] = PARTS.exec(line) ?? [];
  const span = (index: number): Span => {
    const text = texts[index] ?? '';
    const from = texts.slice(0, index).join('').length;
    const start = from + text.length - text.trimStart().length;
    return { start, end: start + text.trim().length };
  };
  const body = span(2);
  const isStatement = line[body.start] === '(';
  return { skipMarks: span(0), label: span(1), body, comment: span(3), isStatement };
}

export function covers({ start, end }: Span, column: number): boolean {
  return column >= start && column < end;
}

/** The words of an ISO block. A character that belongs to no word is passed over. */
export function wordsOf(line: string): Word[] {
  const { body } = partsOf(line);
  // The scanner counts bytes, so each character must be one.
  const program = new ProgramText('', line.slice(0, body.end).replace(/[^ -~\t]/g, '?'));
  const scanner = new Scanner(program, () => NaN);
  scanner.at = body.start;
  const words: Word[] = [];
  while (!scanner.atEnd()) {
    const start = scanner.at;
    scanner.letter = END;
    try {
      scanner.next();
    } catch (error) {
      if (!(error instanceof ProgramFault)) throw error;
    }
    if (scanner.letter === END) scanner.at++;
    else {
      const { name: letter, text } = scanner;
      const value = text.slice(1).replace(/\s/g, '').toUpperCase();
      words.push({ letter, value, start, end: start + text.length });
    }
  }
  return withOwners(words);
}

/** The numbers of a block's G codes. */
export function gCodesIn(words: readonly Word[]): number[] {
  return words.filter(({ letter }) => letter === 'G').map(({ value }) => Number(value));
}

interface Claim {
  readonly code: number;
  readonly form: WordForm;
  taken: string;
}

function withOwners(words: readonly Word[]): Word[] {
  let nearest: Claim | undefined;
  let cycle: Claim | undefined;
  return words.map((word, index) => {
    const { letter, value } = word;
    const before = words[index - 1];
    if (letter === 'S' && before?.letter === 'M' && [19, 45].includes(Number(before.value)))
      return { ...word, mCode: Number(before.value) };
    if (letter === 'G') {
      const form = G_CODES.get(Number(value))?.form;
      const claim = form && { code: Number(value), form, taken: '' };
      if (form?.afterPoint) [cycle, nearest] = [claim, undefined];
      else nearest = claim;
      return word;
    }
    if (nearest && !takes(nearest, letter)) nearest = undefined;
    if (!nearest && 'FSTMN'.includes(letter)) cycle = undefined;
    const claim = nearest ?? (cycle && takes(cycle, letter) ? cycle : undefined);
    if (!claim) return word;
    claim.taken += letter;
    return { ...word, owner: claim.code };
  });
}

function takes({ form: { letters, afterPoint }, taken }: Claim, letter: string): boolean {
  if (!letters.includes(letter) || taken.includes(letter)) return false;
  if (!afterPoint) return true;
  // Before a cycle's parameters R and Q are a polar point, and after them D is the tool offset.
  if (letter === 'R' || letter === 'Q') return taken !== '';
  return letter !== 'D' || !hasLetterAfterD(letters, taken);
}

/** Whether a cycle's parameters have gone past the place of its own D. */
export function hasLetterAfterD(letters: string, given: string): boolean {
  return Array.from(given).some((letter) => letters.indexOf(letter) > letters.indexOf('D'));
}
