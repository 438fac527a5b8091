import { type Axis, AXIS_NAMES } from '#core/geometry/axes';
import { fault, type ProgramFault } from '#core/program/fault';
import { Block, type CodeSyntax, type WordForm } from './block';
import { FIVE_DIGITS, LARGEST_RADIUS, signedWithin, unsigned, wholeUpTo } from './numbers';
import { END, type Scanner } from './scanner';
import { AXIS_BY_LETTER, codeName, indexOf, maskOf } from './words';

const G = indexOf('G');
const M = indexOf('M');
const N = indexOf('N');
const O = indexOf('O');
const GEOMETRY = maskOf('IJKLQR');
const FUNCTIONS = 'FSTD';
const MAX_M_CODES = 7;

/** Reads the body of an ISO block: G codes, geometry, F S T D, M codes and a repeat count. */
export class BlockReader {
  private readonly block = new Block();
  private readonly scanner: Scanner;
  private readonly codes: ReadonlyMap<number, CodeSyntax>;

  constructor(scanner: Scanner, codes: ReadonlyMap<number, CodeSyntax>) {
    this.scanner = scanner;
    this.codes = codes;
  }

  read(): Block {
    const { scanner, block } = this;
    block.clear();
    scanner.next();
    while (scanner.letter === G) {
      // What follows a G code given by a parameter cannot be judged without its value.
      if (Number.isNaN(scanner.value)) return block;
      this.readGCode();
    }
    this.readGeometry();
    if (scanner.letter !== END) this.readTail();
    return block;
  }

  private readGCode(): void {
    const { scanner, block } = this;
    const { value: number, column } = scanner;
    const code = this.codes.get(number);
    if (!code) throw fault('unknown-g-code', { word: scanner.text }, column);
    if (block.gCodes.count > 0) this.checkCompany(number, code);
    block.gCodes.add(number, column);
    scanner.next();
    if (scanner.letter === O) throw this.misplaced();
    if (code.form) this.readArguments(number, code.form);
    if (code.alone && scanner.letter !== END) {
      throw fault('needs-own-block', { code: codeName('G', number) }, scanner.column);
    }
  }

  private checkCompany(number: number, { group, alone }: CodeSyntax): void {
    const { column } = this.scanner;
    const code = codeName('G', number);
    if (alone) throw fault('needs-own-block', { code }, column);
    for (const other of this.block.gCodes.toArray()) {
      if (other === number) throw fault('word-twice', { word: code }, column);
      if (group !== undefined && this.codes.get(other)?.group === group) {
        throw fault('incompatible-codes', { code, other: codeName('G', other) }, column);
      }
    }
  }

  private readArguments(number: number, form: WordForm): void {
    const { scanner, block } = this;
    const misfit = (column?: number): ProgramFault =>
      fault(form.fault, { code: codeName('G', number), letters: spaced(form.letters) }, column);
    let from = 0;
    while (scanner.letter !== END) {
      const place = form.letters.indexOf(scanner.name);
      if (place < 0) break;
      if (block.arguments.has(scanner.name) || (place < from && !form.anyOrder)) {
        throw misfit(scanner.column);
      }
      block.arguments.set(scanner.letter, signedWithin(scanner, LARGEST_RADIUS), scanner.column);
      from = place;
      scanner.next();
    }
    const required = maskOf(form.required ?? '');
    if ((block.arguments.mask & required) !== required) throw misfit(block.gCodes.column(number));
  }

  /** The axes come in their fixed order, but a helix names its linear axes after its centre. */
  private readGeometry(): void {
    const { scanner, block } = this;
    let previous: Axis | undefined;
    while (scanner.letter !== END) {
      const axis = AXIS_BY_LETTER[scanner.letter];
      if (axis !== undefined) {
        if (block.hasAxis(axis) || (previous !== undefined && axis < previous)) {
          throw this.axisOutOfOrder(axis, previous ?? axis);
        }
        block.axisMask |= 1 << axis;
        block.coordinates[axis] = signedWithin(scanner, FIVE_DIGITS);
        block.axisColumns[axis] = scanner.column;
        previous = axis;
      } else if ((GEOMETRY & (1 << scanner.letter)) !== 0) {
        this.addWord(signedWithin(scanner, LARGEST_RADIUS));
        previous = undefined;
      } else break;
      scanner.next();
    }
  }

  private readTail(): void {
    const { scanner, block } = this;
    for (const letter of FUNCTIONS) {
      if (scanner.letter !== indexOf(letter)) continue;
      const isRate = letter === 'F' || letter === 'S';
      this.addWord(
        isRate ? unsigned(scanner, FIVE_DIGITS) : wholeUpTo(scanner, letter === 'T' ? 9999 : 255),
      );
      scanner.next();
    }
    while (scanner.letter === M) this.readMCode();
    if (scanner.letter === N) {
      const { column } = scanner;
      if (scanner.value > 9999) throw fault('repeat-count-too-large', {}, column);
      block.repeats = wholeUpTo(scanner, 9999);
      scanner.next();
      if (scanner.letter !== END) throw fault('repeat-count-not-last', {}, column);
    }
    if (scanner.letter !== END) throw this.misplaced();
  }

  private readMCode(): void {
    const { scanner, block } = this;
    if (block.mCodes.count === MAX_M_CODES) throw fault('too-many-m-codes', {}, scanner.column);
    if (block.mCodes.has(scanner.value)) throw this.twice();
    block.mCodes.add(wholeUpTo(scanner, 9999), scanner.column);
    scanner.next();
  }

  private addWord(value: number): void {
    const { scanner, block } = this;
    if ((block.words.mask & (1 << scanner.letter)) !== 0) throw this.twice();
    block.words.set(scanner.letter, value, scanner.column);
  }

  private twice(): ProgramFault {
    return fault('word-twice', { word: this.scanner.name }, this.scanner.column);
  }

  private axisOutOfOrder(axis: Axis, previous: Axis): ProgramFault {
    const name = this.block.hasAxis(axis) ? 'axis-twice' : 'axes-out-of-order';
    const values = { axis: AXIS_NAMES[axis], previous: AXIS_NAMES[previous] };
    return fault(name, values, this.scanner.column);
  }

  /** Says why the word just read cannot stand where it does. */
  private misplaced(): ProgramFault {
    const { letter, name, text: word, column } = this.scanner;
    const { words, mCodes } = this.block;
    if (letter === O) return fault('letter-o-for-zero', {}, column);
    if (letter === G) {
      const afterFunctions = mCodes.count > 0 || (words.mask & maskOf(FUNCTIONS)) !== 0;
      return fault(afterFunctions ? 'g-after-functions' : 'g-after-coordinates', { word }, column);
    }
    if (FUNCTIONS.includes(name)) {
      if (words.has(name)) return this.twice();
      return fault(
        mCodes.count > 0 ? 'function-after-m' : 'functions-out-of-order',
        { word },
        column,
      );
    }
    const isGeometry = AXIS_BY_LETTER[letter] !== undefined || (GEOMETRY & (1 << letter)) !== 0;
    return fault(isGeometry ? 'coordinate-after-functions' : 'unknown-word', { word }, column);
  }
}

function spaced(letters: string): string {
  return Array.from(letters).join(' ');
}
