import { decodeText } from '#core/program/decode';
import type { Profile } from './profile';
import type { TapePiece, TapeSource } from './tape-source';
import {
  ABORT_BYTES,
  bytesPerSecond,
  END_BYTES,
  LINE_END_TEXTS,
  NO_BYTES,
  withoutParity,
  XOFF,
  XON,
} from './wire';

/** At full speed, an adapter whose clock runs slow would build up a backlog that we cannot see. */
const PACE = 0.97;

/**
 * Bytes handed to the driver cannot be called back, so they are what still follows an XOFF. Enough
 * are kept ahead of the wire to bridge a late timer, but never more than a control can absorb.
 */
const SECONDS_AHEAD = 0.025;
const LEAST_AHEAD = 2;
export const MOST_AHEAD = 20;

/** How often to look again while the control, the operator or the tape keeps us waiting. */
const POLL_SECONDS = 0.01;

/** Decides which bytes of a tape may go to the port, and when. Times are in seconds. */
export class Sender {
  /** How many bytes have been handed out. */
  sent = 0;
  /** The source line of the last piece that has been begun. */
  line = 0;
  /** The control has sent its abort character. */
  cancelled = false;
  /** The state of the CTS wire, which counts only with that handshake. */
  clearToSend = true;
  /** The operator's wish. It takes effect at the end of the block. */
  wantsPause = false;

  private readonly bytesPerSecond: number;
  private readonly window: number;
  private readonly lastOfLineEnd: number;
  private piece: TapePiece = { bytes: NO_BYTES, line: 0 };
  private offset = 0;
  private block = NO_BYTES;
  private blocks = 0;
  private supply: 'flowing' | 'waiting' | 'end' = 'flowing';
  private isBetweenBlocks = true;
  private heldByXoff = false;
  private wireFreeAt = -Infinity;
  private restingUntil = -Infinity;

  constructor(
    private readonly tape: TapeSource,
    private readonly profile: Profile,
  ) {
    this.bytesPerSecond = PACE * bytesPerSecond(profile);
    const ahead = Math.ceil(this.bytesPerSecond * SECONDS_AHEAD);
    this.window = Math.min(MOST_AHEAD, Math.max(LEAST_AHEAD, ahead));
    this.lastOfLineEnd = LINE_END_TEXTS[profile.lineEnd].slice(-1).charCodeAt(0);
  }

  get isHeld(): boolean {
    const held = this.profile.flowControl === 'rtscts' ? !this.clearToSend : this.heldByXoff;
    return held && this.supply !== 'end';
  }

  get isPaused(): boolean {
    return this.wantsPause && this.isBetweenBlocks && this.supply !== 'end';
  }

  get currentBlock(): string {
    return decodeText(this.block)
      .replace(/\p{Cc}+/gu, ' ')
      .trim();
  }

  /** If the control does not hold the line again. Blocks to come are taken to be like those gone. */
  get secondsLeft(): number | null {
    if (this.tape.totalBytes === null) return null;
    const { characterDelay, lineDelay } = this.profile;
    const delay = characterDelay + (lineDelay * this.blocks) / Math.max(1, this.sent);
    return Math.max(0, this.tape.totalBytes - this.sent) * (1 / this.bytesPerSecond + delay / 1000);
  }

  /** Takes in what the control has sent. */
  hear(bytes: Uint8Array): void {
    for (const received of bytes) {
      const byte = withoutParity(received, this.profile);
      if (byte === XOFF) this.heldByXoff = this.profile.flowControl === 'xonxoff';
      else if (byte === XON) this.heldByXoff = false;
      else if (this.isAbort(byte)) this.cancelled = true;
    }
  }

  /** The bytes to write now, which may be none. */
  take(now: number): Uint8Array {
    if (this.isHeld || this.cancelled || now < this.restingUntil) return NO_BYTES;
    const room = Math.floor(this.window - this.backlog(now));
    const bytes: number[] = [];
    let delay = 0;
    while (bytes.length < room && delay === 0 && !this.isPaused) {
      const byte = this.nextByte();
      if (byte === undefined) break;
      bytes.push(byte);
      delay = this.profile.characterDelay;
      if (byte === this.lastOfLineEnd) delay += this.profile.lineDelay;
    }
    if (bytes.length === 0) return NO_BYTES;
    this.wireFreeAt = Math.max(now, this.wireFreeAt) + bytes.length / this.bytesPerSecond;
    if (delay > 0) this.restingUntil = this.wireFreeAt + delay / 1000;
    return Uint8Array.from(bytes);
  }

  /** How long until it is worth calling `take`: usually, until a quarter of the bytes ahead have left. */
  secondsToWait(now: number): number {
    if (this.isHeld || this.isPaused || this.supply !== 'flowing') return POLL_SECONDS;
    const mostLeft = Math.min(0.75 * this.window, this.window - 1);
    const untilRoom = (this.backlog(now) - mostLeft) / this.bytesPerSecond;
    return Math.max(0, untilRoom, this.restingUntil - now);
  }

  /** Every byte has been handed out, and has had the time to leave. */
  isDone(now: number): boolean {
    return this.supply === 'end' && now >= this.wireFreeAt && !this.cancelled;
  }

  /**
   * Either value of the control's ABORTCHR counts, lest a wrong profile hide a failed load. Only
   * after the tape's end does the profile decide, as an EOT may then be the echo of our own.
   */
  private isAbort(byte: number): boolean {
    if (byte !== ABORT_BYTES.eot) return byte === ABORT_BYTES.can;
    return this.supply !== 'end' || this.profile.abortCharacter === 'eot';
  }

  private nextByte(): number | undefined {
    this.refill();
    const byte = this.piece.bytes[this.offset];
    if (byte === undefined) return undefined;
    if (this.offset++ === 0 && this.piece.line > 0) {
      this.line = this.piece.line;
      this.block = this.piece.bytes;
    }
    this.sent++;
    if (byte === this.lastOfLineEnd) this.blocks++;
    this.isBetweenBlocks = byte === this.lastOfLineEnd || this.offset === this.piece.bytes.length;
    // The end is looked for at once, so that an XOFF after the last byte holds nothing up.
    if (byte === END_BYTES[this.profile.endCharacter] || this.sent === this.tape.totalBytes) {
      this.refill();
    }
    return byte;
  }

  private refill(): void {
    while (this.offset === this.piece.bytes.length && this.supply !== 'end') {
      const next = this.tape.next();
      if (typeof next === 'string') {
        this.supply = next;
        return;
      }
      this.supply = 'flowing';
      this.piece = next;
      this.offset = 0;
    }
  }

  private backlog(now: number): number {
    return Math.max(0, this.wireFreeAt - now) * this.bytesPerSecond;
  }
}
