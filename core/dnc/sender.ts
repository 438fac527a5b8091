import type { LineSettings } from './line-settings';

const XON = 0x11;
const XOFF = 0x13;
/** The two values of the control's ABORTCHR. */
const CAN = 0x18;
const EOT = 0x04;

/** At full speed, an adapter whose clock runs slow would build up a backlog that we cannot see. */
const PACE = 0.97;

/**
 * Bytes handed to the driver cannot be called back, so they are what still follows an XOFF. Enough
 * are kept ahead of the wire to bridge a late timer, but never more than a control can absorb.
 */
const SECONDS_AHEAD = 0.025;
const LEAST_AHEAD = 2;
export const MOST_AHEAD = 20;

/** Decides which bytes of a tape may go to the port, and when. Times are in seconds. */
export class Sender {
  /** How many bytes have been handed out. */
  sent = 0;
  /** The control has sent its abort character. */
  cancelled = false;
  /** The state of the CTS wire, which counts only with that handshake. */
  clearToSend = true;

  private readonly bytesPerSecond: number;
  private readonly window: number;
  private heldByXoff = false;
  private wireFreeAt = -Infinity;

  constructor(
    private readonly tape: Uint8Array,
    private readonly line: LineSettings,
  ) {
    const frameBits = 1 + line.dataBits + (line.parity === 'none' ? 0 : 1) + line.stopBits;
    this.bytesPerSecond = (PACE * line.baudRate) / frameBits;
    const ahead = Math.ceil(this.bytesPerSecond * SECONDS_AHEAD);
    this.window = Math.min(MOST_AHEAD, Math.max(LEAST_AHEAD, ahead));
  }

  get paused(): boolean {
    const held = this.line.flowControl === 'rtscts' ? !this.clearToSend : this.heldByXoff;
    return held && this.remaining > 0;
  }

  /** If the control does not pause the line again. */
  get secondsLeft(): number {
    return this.remaining / this.bytesPerSecond;
  }

  /** Takes in what the control has sent. */
  hear(bytes: Uint8Array): void {
    for (const received of bytes) {
      // Some drivers pass the parity bit on.
      const byte = this.line.dataBits === 7 ? received & 0x7f : received;
      if (byte === XOFF) this.heldByXoff = this.line.flowControl === 'xonxoff';
      else if (byte === XON) this.heldByXoff = false;
      // After the tape's end, an EOT may be no more than the echo of our own.
      else if (byte === CAN || (byte === EOT && this.remaining > 0)) this.cancelled = true;
    }
  }

  /** The bytes to write now, which may be none. */
  take(now: number): Uint8Array {
    const room = this.paused || this.cancelled ? 0 : Math.floor(this.window - this.backlog(now));
    const bytes = this.tape.subarray(this.sent, this.sent + Math.max(0, room));
    this.sent += bytes.length;
    this.wireFreeAt = Math.max(now, this.wireFreeAt) + bytes.length / this.bytesPerSecond;
    return bytes;
  }

  /** How long until a quarter of the bytes ahead have left, and it is worth calling `take`. */
  secondsToWait(now: number): number {
    return Math.max(0, this.backlog(now) - 0.75 * this.window) / this.bytesPerSecond;
  }

  /** Every byte has been handed out, and has had the time to leave. */
  isDone(now: number): boolean {
    return this.remaining === 0 && now >= this.wireFreeAt && !this.cancelled;
  }

  private get remaining(): number {
    return this.tape.length - this.sent;
  }

  private backlog(now: number): number {
    return Math.max(0, this.wireFreeAt - now) * this.bytesPerSecond;
  }
}
