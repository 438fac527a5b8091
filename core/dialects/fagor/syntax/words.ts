import { AXIS_NAMES, type Axis } from '#core/geometry/axes';

const A = 0x41;

/** A letter's place in the alphabet, from 0. */
export function indexOf(letter: string): number {
  return letter.charCodeAt(0) - A;
}

export function letterAt(index: number): string {
  return String.fromCharCode(A + index);
}

export function maskOf(letters: string): number {
  return Array.from(letters).reduce((mask, letter) => mask | (1 << indexOf(letter)), 0);
}

export const AXIS_LETTERS = AXIS_NAMES.join('');
export const GEOMETRY_LETTERS = 'IJKLQR';
export const FUNCTION_LETTERS = 'FSTD';

/** An S after these is theirs: spindle orientation, and the live tool. */
export const M_CODES_WITH_S: readonly number[] = [19, 45];

/** For each letter of the alphabet, the axis that it names. */
export const AXIS_BY_LETTER = Array.from({ length: 26 }, (_, index) => {
  const axis = AXIS_LETTERS.indexOf(letterAt(index));
  return axis < 0 ? undefined : (axis as Axis);
});

/** At most one value for each letter. It is cleared and filled again for every block. */
export class Words {
  /** One bit for each letter that is present. */
  mask = 0;
  private readonly values = new Float64Array(26);
  private readonly columns = new Int32Array(26);

  set(index: number, value: number, column: number): void {
    this.mask |= 1 << index;
    this.values[index] = value;
    this.columns[index] = column;
  }

  copyFrom(other: Words): void {
    this.mask = other.mask;
    this.values.set(other.values);
    this.columns.set(other.columns);
  }

  has(letter: string): boolean {
    return (this.mask & (1 << indexOf(letter))) !== 0;
  }

  get(letter: string): number | undefined {
    return this.has(letter) ? this.values[indexOf(letter)] : undefined;
  }

  column(letter: string): number | undefined {
    return this.has(letter) ? this.columns[indexOf(letter)] : undefined;
  }

  /** The letters present, in the order in which they were written. */
  letters(): string[] {
    return Array.from({ length: 26 }, (_, index) => letterAt(index))
      .filter((letter) => this.has(letter))
      .sort((a, b) => (this.column(a) ?? 0) - (this.column(b) ?? 0));
  }
}

/** A short list of G or M numbers that, like `Words`, is reused from block to block. */
export class CodeList {
  count = 0;
  private readonly codes: number[] = [];
  private readonly columns: number[] = [];

  add(code: number, column: number): void {
    this.codes[this.count] = code;
    this.columns[this.count++] = column;
  }

  copyFrom(other: CodeList): void {
    for (const code of other.toArray()) this.add(code, other.column(code) ?? 0);
  }

  at(index: number): number {
    return this.codes[index] ?? NaN;
  }

  has(code: number): boolean {
    return this.column(code) !== undefined;
  }

  column(code: number): number | undefined {
    for (let index = 0; index < this.count; index++) {
      if (this.codes[index] === code) return this.columns[index];
    }
    return undefined;
  }

  toArray(): number[] {
    return this.codes.slice(0, this.count);
  }
}

export function codeName(letter: 'G' | 'M', code: number): string {
  return letter + String(code).padStart(2, '0');
}
