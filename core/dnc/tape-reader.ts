import type { KeyIn, Message } from '#core/messages/catalogue';
import { isTapeFiller } from '#core/program/program-text';
import { type Profile, speaksFagor } from './profile';
import { ABORT_BYTES, CR, END_BYTES, isControlByte, LF, TAB, withoutParity } from './wire';

/** Texts hold one character for each byte. */
export type TapeEvent =
  | { readonly kind: 'header' | 'line'; readonly text: string }
  /** The line that is under way cannot be trusted. Reading goes on. */
  | { readonly kind: 'garbled'; readonly failure: Message }
  /** The program is over. Without a failure, its sender said so. `rest` is what made no line. */
  | { readonly kind: 'end'; readonly failure: Message | null; readonly rest: string };

type Failure = Extract<KeyIn<'dnc'>, `receive.${string}`>;

const LONGEST_LINE = 4096;
const MOST_STRAY_KEPT = 1_000_000;
/** A plug going in makes a few bytes. More than this was meant as a transfer. */
const MOST_NOISE = 64;

/** DC1 to DC4 steer readers and punches, and may come at any moment. */
const isDeviceControl = (byte: number): boolean => byte >= 0x11 && byte <= 0x14;

const BLOCKS = /^[ -~]*[A-Z]-?\d[ -~]*[\r\n]/m;
/** What stands before a `%` in a comment, as opposed to noise before a header. */
const WORDS = /\d ?$|[A-Z]{2}|[A-Z]-?\d/;
/** A sender that broke off in a block and began again. */
const BURIED_HEADER = /.%[^,]*,[OHMX -]*,$/;
const EIGHT_BITS_IN_WORDS = /^[^%;("]*[\x80-\xff]/;
/** Last lines that are known to be whole even without their line end. */
const LAST_WORDS = /(?:^[%*]|M30|M02|\(RET ?\))$/;
const MEFI_CLOSING = /^\*$|^[^"]*M(?:30|0?2)\s*\*$/;

/** Turns the bytes of a serial line into the lines of programs. A program begins at a `%`. */
export class TapeReader {
  isInProgram = false;

  private events: TapeEvent[] = [];
  private text = '';
  private lines = 0;
  private hasBlocks = false;
  private lineEndHasLf = false;
  /** What has come outside any program. */
  private stray = '';
  private strayLine = '';

  constructor(private readonly profile: Profile) {}

  /** More than noise has arrived. */
  get hasBegun(): boolean {
    return this.lines > 0 || this.hasStrayProgram;
  }

  /** A closing sign has come, which only silence can tell from the start of something else. */
  get mayBeClosed(): boolean {
    return this.isClosing(this.text);
  }

  hear(bytes: Uint8Array): TapeEvent[] {
    for (const received of bytes) {
      const byte = withoutParity(received, this.profile);
      if (isDeviceControl(byte)) continue;
      if (this.isInProgram) this.readInside(byte);
      else this.readOutside(byte);
    }
    return this.events.splice(0);
  }

  /** Nothing more is coming. Noise is forgotten, and a program under way fails as given. */
  stop(failure: Message): TapeEvent[] {
    if (this.mayBeClosed) this.endLine();
    else if (!this.hasBlocks && this.hasStrayProgram) this.endStray();
    else if (this.hasBegun) this.end(failure);
    else this.reset();
    return this.events.splice(0);
  }

  private get hasStrayProgram(): boolean {
    return this.stray.length > MOST_NOISE || BLOCKS.test(this.stray);
  }

  private readOutside(byte: number): void {
    const character = String.fromCharCode(byte);
    if (character === '%' && !WORDS.test(this.strayLine)) {
      this.isInProgram = true;
      this.text = character;
    } else if (byte === END_BYTES[this.profile.endCharacter] && this.hasStrayBlocks) {
      this.endStray();
    } else if (isTapeFiller(byte)) {
      // A leader parts noise from the header that follows.
      this.strayLine = '';
    } else {
      const isLineEnd = byte === LF || byte === CR;
      this.strayLine = isLineEnd ? '' : (this.strayLine + character).slice(-MOST_NOISE);
      if (isLineEnd && this.stray === '') return;
      if (this.stray.length < MOST_STRAY_KEPT) this.stray += character;
    }
  }

  private get hasStrayBlocks(): boolean {
    return BLOCKS.test(this.stray.slice(0, LONGEST_LINE));
  }

  private readInside(byte: number): void {
    if (byte === LF || byte === CR) {
      this.readLineEnd(byte);
    } else if (!isControlByte(byte) || byte === TAB) {
      if (this.text.length === LONGEST_LINE) {
        this.garble();
        this.endLine();
      }
      this.text += String.fromCharCode(byte);
    } else if (this.lines === 0) {
      // That `%` was part of the noise.
      this.stray += this.text;
      this.isInProgram = false;
      this.text = this.strayLine = '';
      this.readOutside(byte);
    } else {
      this.readControl(byte);
    }
  }

  /** CR-LF, LF-CR and CR-CR-LF are each one line end. */
  private readLineEnd(byte: number): void {
    const isFirstOfRun = this.text !== '';
    if (isFirstOfRun || (byte === LF && this.lineEndHasLf)) this.endLine();
    this.lineEndHasLf = byte === LF || (this.lineEndHasLf && !isFirstOfRun);
  }

  private readControl(byte: number): void {
    if (byte === END_BYTES[this.profile.endCharacter]) {
      if (LAST_WORDS.test(this.text.trim())) this.endLine();
      if (this.text.trim() !== '') this.end(this.failure('receive.cutShort'));
      else if (this.hasBlocks) this.end(null);
      else if (this.hasStrayProgram) this.endStray();
      else this.end(this.failure('receive.empty'));
    } else if (byte === ABORT_BYTES.can || byte === ABORT_BYTES[this.profile.abortCharacter]) {
      this.end(this.failure('receive.cancelled'));
    } else if (isTapeFiller(byte) && this.mayBeClosed) {
      this.endLine();
    } else if (!isTapeFiller(byte) || this.text !== '') {
      // Drivers put a NUL in the place of a damaged character, so only between blocks is it filler.
      this.garble();
    }
  }

  private endLine(): void {
    const { text } = this;
    const line = text.trim();
    const isHeader = this.lines === 0 || (line.startsWith('%') && line !== '%');
    const isBuried = speaksFagor(this.profile) && BURIED_HEADER.test(line);
    if (!isHeader && (isBuried || EIGHT_BITS_IN_WORDS.test(line))) this.garble();
    this.events.push({ kind: isHeader ? 'header' : 'line', text });
    this.text = '';
    this.lines = isHeader ? 1 : this.lines + 1;
    if (this.isClosing(line)) this.end(null);
    else if (isHeader) this.hasBlocks = false;
    else if (line !== '' && line !== '%') this.hasBlocks = true;
  }

  private isClosing(line: string): boolean {
    if (this.profile.endCharacter !== 'none' || !this.hasBlocks) return false;
    return this.profile.kind === 'mefi' ? MEFI_CLOSING.test(line.trim()) : line.trim() === '%';
  }

  private garble(): void {
    this.events.push({ kind: 'garbled', failure: this.failure('receive.garbled') });
  }

  private endStray(): void {
    this.text = this.stray;
    this.end(this.failure('receive.noHeader'));
  }

  private end(failure: Message | null): void {
    this.events.push({ kind: 'end', failure, rest: failure ? this.text : '' });
    this.reset();
  }

  private reset(): void {
    this.isInProgram = this.hasBlocks = false;
    this.text = this.stray = this.strayLine = '';
    this.lines = 0;
  }

  private failure(key: Failure): Message {
    return { key: `dnc:${key}`, values: { line: this.lines + 1 } };
  }
}
