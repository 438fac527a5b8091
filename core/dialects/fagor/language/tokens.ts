import { fault, type FaultName, type ProgramFault } from '#core/program/fault';

export interface Token {
  readonly kind: 'word' | 'number' | 'text' | 'symbol' | 'end';
  /** A word in capitals, a text without its quotes, or what was written. */
  readonly text: string;
  readonly column: number;
}

const TOKEN =
  /\s*(?:(?<word>[a-z]+)|(?<number>\d+\.?\d*|\.\d+|\$[\da-f]+)|"(?<text>[^"]*)"|(?<symbol>[^\s;]))/iy;

/**
 * Reads the tokens of a high-level block one by one. Words need no blanks between them, as in
 * `P8EQ12` or `GOTON10`, so a run of letters is cut at the longest known word.
 */
export class Tokens {
  current: Token;
  private readonly line: string;
  private readonly firstColumn: number;
  private readonly words: ReadonlySet<string>;
  /** Where the current token starts, and where it ends. */
  private start = 0;
  private end = 0;

  constructor(line: string, firstColumn: number, words: ReadonlySet<string>) {
    this.line = line;
    this.firstColumn = firstColumn;
    this.words = words;
    this.current = this.scan();
  }

  next(): Token {
    const token = this.current;
    this.current = this.scan();
    return token;
  }

  /** Whether this word or symbol comes next. */
  sees(text: string): boolean {
    return this.current.text === text && this.current.kind !== 'text';
  }

  takes(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.next();
    return isThere;
  }

  expect(text: string, otherwise: FaultName): void {
    if (!this.takes(text)) throw this.fault(otherwise);
  }

  fault(name: FaultName): ProgramFault {
    return fault(name, { word: this.current.text }, this.current.column);
  }

  /** Steps over the current token, and gives all after it up to the block's own closing bracket. */
  takeRawText(): string {
    let [depth, isQuoted] = [0, false];
    for (let at = this.end; at < this.line.length; at++) {
      const character = this.line[at];
      if (character === '"') isQuoted = !isQuoted;
      else if (isQuoted) continue;
      else if (character === '(') depth++;
      else if (character === ')' && depth-- === 0) {
        const text = this.line.slice(this.end, at).trim();
        this.end = at;
        this.next();
        return text;
      }
    }
    throw fault('closing-bracket-expected', {}, this.firstColumn + this.line.length);
  }

  private scan(): Token {
    TOKEN.lastIndex = this.end;
    const match = TOKEN.exec(this.line);
    const { word, number, text, symbol } = match?.groups ?? {};
    const written = match?.[0].trimStart() ?? '';
    this.start = match ? TOKEN.lastIndex - written.length : this.end;
    this.end = this.start + written.length;
    const column = this.firstColumn + this.start;
    if (word !== undefined)
      return { kind: 'word', text: this.cutWord(word.toUpperCase(), column), column };
    if (number !== undefined) return { kind: 'number', text: number, column };
    if (text !== undefined) return { kind: 'text', text, column };
    if (symbol === '"') throw fault('quote-not-closed', {}, column);
    return { kind: symbol === undefined ? 'end' : 'symbol', text: symbol ?? '', column };
  }

  /**
   * A single letter is a word too, but two in a row are the start of one that we do not know,
   * unless they are a label or a program given by a parameter: `NP100`, `PP100`.
   */
  private cutWord(letters: string, column: number): string {
    const endsInParameter = /[NP]P$/.test(letters) && /^\s*[\d(]/.test(this.line.slice(this.end));
    const judged = letters.length - Number(endsInParameter);
    const longest = (from: number): number => {
      let length = letters.length - from;
      while (length > 1 && !this.words.has(letters.slice(from, from + length))) length--;
      return length;
    };
    let previous = 0;
    for (let at = 0, length; at < judged; at += length, previous = length) {
      length = longest(at);
      if (length === 1 && previous === 1) throw fault('unknown-name', { word: letters }, column);
    }
    this.end = this.start + longest(0);
    return letters.slice(0, longest(0));
  }
}
