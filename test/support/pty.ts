import { closeSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

export const XON = '\x11';
export const XOFF = '\x13';
export const EOT = '\x04';

const POLL_MS = 2;

interface NativePty {
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
}

function loadNativePty(): NativePty | undefined {
  try {
    const { native } = createRequire(import.meta.url)('node-pty') as { native: NativePty | null };
    return native ?? undefined;
  } catch {
    return undefined;
  }
}

const nativePty = loadNativePty();

/** False on Windows, and where the optional node-pty could not be built. */
export const hasPty = nativePty !== undefined;

/** The control's end of a serial cable: a pseudo-terminal whose `path` opens as a serial port. */
export class Pty {
  readonly path: string;
  /** All that has arrived, one character for each byte. */
  received = '';
  private readonly master: number;
  private readonly slave: number;
  private readonly poll = setInterval(() => this.collect(), POLL_MS);
  private waiting: (() => void) | undefined;
  private closed = false;

  constructor() {
    if (!nativePty) throw new Error('There are no pseudo-terminals here: test `hasPty` first.');
    ({ master: this.master, slave: this.slave, pty: this.path } = nativePty.open(80, 24));
  }

  write(text: string): void {
    writeSync(this.master, text, null, 'latin1');
  }

  /** Resolves with all that has arrived, once that satisfies `done`. */
  until(done: (received: string) => boolean): Promise<string> {
    return new Promise((resolve) => {
      this.waiting = () => done(this.received) && resolve(this.received);
    });
  }

  /** Resolves with a whole transfer, end character included. */
  untilEnd(endCharacter = EOT): Promise<string> {
    return this.until((received) => received.endsWith(endCharacter));
  }

  /** Takes in what has arrived so far, and gives all of it. */
  collect(): string {
    const buffer = Buffer.alloc(1 << 16);
    try {
      this.received += buffer.toString('latin1', 0, readSync(this.master, buffer));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
    this.waiting?.();
    return this.received;
  }

  /**
   * To the other end, this is the adapter being unplugged. A process started after this object was
   * made inherits the terminal and keeps it alive, so make the process first.
   */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.poll);
    closeSync(this.master);
    closeSync(this.slave);
  }
}
