import { NO_BYTES } from '#core/dnc/wire';

/** Holds what a line has brought until it is read. What came before a loss is still given out. */
export class Inbox {
  readonly lost: Promise<void>;
  private readonly chunks: Uint8Array[] = [];
  private failure: Error | undefined;
  private wake: (() => void) | undefined;
  private announceLoss: (() => void) | undefined;

  constructor() {
    this.lost = new Promise((resolve) => (this.announceLoss = resolve));
  }

  put(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.chunks.push(bytes);
    this.wake?.();
  }

  fail(cause?: unknown): void {
    this.failure ??= new Error('The line is lost.', { cause });
    this.announceLoss?.();
    this.wake?.();
  }

  async take(seconds: number): Promise<Uint8Array> {
    if (this.chunks.length === 0 && !this.failure) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, seconds * 1000);
      });
      clearTimeout(timer);
    }
    if (this.chunks.length > 0) return Buffer.concat(this.chunks.splice(0));
    if (this.failure) throw this.failure;
    return NO_BYTES;
  }
}
