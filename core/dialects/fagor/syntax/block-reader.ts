import { AXIS, type Axis, AXIS_NAMES } from '#core/geometry/axes';
import { fault, type ProgramFault } from '#core/program/fault';
import { Block, type CodeSyntax, type WordForm } from './block';
import { misplaced } from './misplaced';
import { FIVE_DIGITS, LARGEST_RADIUS, signedWithin, unsigned, wholeUpTo } from './numbers';
import { END, type Scanner } from './scanner';
import {
  AXIS_BY_LETTER,
  codeName,
  FUNCTION_LETTERS,
  GEOMETRY_LETTERS,
  indexOf,
  M_CODES_WITH_S,
  maskOf,
} from './words';

const G = indexOf('G');
const M = indexOf('M');
const N = indexOf('N');
const O = indexOf('O');
const GEOMETRY = maskOf(GEOMETRY_LETTERS);
const CYCLE_POINT = maskOf('XYRQ');
const MAX_M_CODES = 7;

interface Cycle {
  readonly number: number;
  readonly form: WordForm;
}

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
    let cycle: Cycle | undefined;
    scanner.next();
    while (scanner.letter === G) {
      // What follows a G code given by a parameter cannot be judged without its value.
      if (Number.isNaN(scanner.value)) return block;
      cycle = this.readGCode() ?? cycle;
    }
    this.readGeometry(cycle ? CYCLE_POINT : ~0);
    if (cycle) this.readArguments(cycle.number, cycle.form);
    if (scanner.letter !== END) this.readTail();
    return block;
  }

  /** Gives a canned cycle back, since its words come later. */
  private readGCode(): Cycle | undefined {
    const { scanner, block } = this;
    const { value: number, column } = scanner;
    const code = this.codes.get(number);
    if (!code) throw fault('unknown-g-code', { word: scanner.text }, column);
    if (code.unsupported)
      throw fault('unsupported-g-code', { code: codeName('G', number) }, column);
    if (block.gCodes.count > 0) this.checkCompany(number, code);
    block.gCodes.add(number, column);
    scanner.next();
    if (scanner.letter === O) throw misplaced(scanner, block);
    if (code.form?.afterPoint) return { number, form: code.form };
    if (code.form) this.readArguments(number, code.form);
    if (code.alone && scanner.letter !== END) {
      throw fault('needs-own-block', { code: codeName('G', number) }, scanner.column);
    }
    return undefined;
  }

  private checkCompany(number: number, { groups = [], alone }: CodeSyntax): void {
    const { column } = this.scanner;
    const code = codeName('G', number);
    if (alone) throw fault('needs-own-block', { code }, column);
    for (const other of this.block.gCodes.toArray()) {
      if (other === number) throw fault('word-twice', { word: code }, column);
      if (this.codes.get(other)?.groups?.some((group) => groups.includes(group))) {
        throw fault('incompatible-codes', { code, other: codeName('G', other) }, column);
      }
    }
  }

  private readArguments(number: number, form: WordForm): void {
    const { scanner, block } = this;
    const code = codeName('G', number);
    const misfit = (column?: number): ProgramFault =>
      fault(
        form.fault,
        { code, letters: spaced(form.letters), required: spaced(form.required) },
        column,
      );
    let from = 0;
    while (scanner.letter !== END) {
      const { name, column } = scanner;
      const place = form.letters.indexOf(name);
      const isBehind = block.arguments.has(name) || (place < from && !form.anyOrder);
      // A cycle's own D comes among its parameters; one after them selects the tool offset.
      if (place < 0 || (isBehind && name === 'D' && form.afterPoint)) break;
      // After the R of G36 to G39, a second one is the move's own.
      if (isBehind && form.letters === 'R') break;
      if (isBehind) throw misfit(column);
      if (scanner.value < 0 && form.unsigned?.includes(name)) {
        throw fault('negative-parameter', { word: scanner.text, code }, column);
      }
      block.arguments.set(scanner.letter, signedWithin(scanner, LARGEST_RADIUS), column);
      from = place;
      scanner.next();
    }
    const required = maskOf(form.required ?? '');
    if ((block.arguments.mask & required) !== required) throw misfit(block.gCodes.column(number));
    if (form.afterPoint && scanner.letter !== END && !'FSTDMNO'.includes(scanner.name))
      throw misfit(scanner.column);
  }

  /** The axes come in their fixed order, but a helix names its linear axes after its centre. */
  private readGeometry(letters: number): void {
    const { scanner, block } = this;
    let previous: Axis | undefined;
    while (scanner.letter !== END && (letters & (1 << scanner.letter)) !== 0) {
      const axis = AXIS_BY_LETTER[scanner.letter];
      if (axis !== undefined) {
        if (block.hasAxis(axis) || (previous !== undefined && axis < previous)) {
          throw this.axisOutOfOrder(axis, previous ?? axis);
        }
        block.setAxis(axis, signedWithin(scanner, FIVE_DIGITS), scanner.column);
      } else if ((GEOMETRY & (1 << scanner.letter)) !== 0) this.addGeometryWord();
      else break;
      previous = axis;
      scanner.next();
    }
  }

  private addGeometryWord(): void {
    const { scanner, block } = this;
    const isSecond = block.words.has(scanner.name);
    const mayRepeat = 'IJK'.includes(scanner.name) && block.axisMask >= 1 << AXIS.U;
    if (isSecond && (!mayRepeat || block.secondWords.has(scanner.name))) throw this.twice();
    const words = isSecond ? block.secondWords : block.words;
    words.set(scanner.letter, signedWithin(scanner, LARGEST_RADIUS), scanner.column);
  }

  private readTail(): void {
    const { scanner, block } = this;
    for (const letter of FUNCTION_LETTERS) {
      if (scanner.letter !== indexOf(letter)) continue;
      const isRate = letter === 'F' || letter === 'S';
      const value = isRate
        ? unsigned(scanner, FIVE_DIGITS)
        : wholeUpTo(scanner, letter === 'T' ? 9999 : 255);
      block.words.set(scanner.letter, value, scanner.column);
      scanner.next();
    }
    while (scanner.letter === M) this.readMCode();
    if (scanner.letter === N) block.repeats = readRepeats(scanner);
    if (scanner.letter !== END) throw misplaced(scanner, block);
  }

  private readMCode(): void {
    const { scanner, block } = this;
    const number = wholeUpTo(scanner, 9999);
    if (block.mCodes.count === MAX_M_CODES) throw fault('too-many-m-codes', {}, scanner.column);
    if (block.mCodes.has(number)) throw this.twice();
    block.mCodes.add(number, scanner.column);
    scanner.next();
    if (scanner.name === 'S' && M_CODES_WITH_S.includes(number)) {
      if (block.mArgument !== undefined) throw this.twice();
      block.mArgument = signedWithin(scanner, FIVE_DIGITS);
      scanner.next();
    }
  }

  private twice(): ProgramFault {
    return fault('word-twice', { word: this.scanner.name }, this.scanner.column);
  }

  private axisOutOfOrder(axis: Axis, previous: Axis): ProgramFault {
    const name = this.block.hasAxis(axis) ? 'axis-twice' : 'axes-out-of-order';
    const values = { axis: AXIS_NAMES[axis], previous: AXIS_NAMES[previous] };
    return fault(name, values, this.scanner.column);
  }
}

/** The scanner has just read the N that must end the block. */
function readRepeats(scanner: Scanner): number {
  const { column } = scanner;
  if (scanner.value > 9999) throw fault('repeat-count-too-large', {}, column);
  const repeats = wholeUpTo(scanner, 9999);
  scanner.next();
  if (scanner.letter !== END) throw fault('repeat-count-not-last', {}, column);
  return repeats;
}

function spaced(letters = ''): string {
  return Array.from(letters).join(' ');
}
