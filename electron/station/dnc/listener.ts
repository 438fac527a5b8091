import { setTimeout as sleep } from 'node:timers/promises';
import type { Message } from '#core/messages/catalogue';
import { reasonFor } from '../replies';
import type { Line } from './line';

const RETRY_MS = 2000;

interface Post {
  readonly port: string;
  open(signal: AbortSignal): Promise<Line>;
  /** Waits for one transfer and deals with it. Answers whether the line is still there. */
  receive(line: Line, signal: AbortSignal): Promise<boolean>;
  onChange(): void;
}

/** Keeps a port open for whatever a control may send, and opens it again when it has gone. */
export class Listener {
  /** Why it is not listening, null while it is, and undefined before the first attempt has ended. */
  failure: Message | null | undefined;
  private readonly stopping = new AbortController();
  private readonly over: Promise<void>;

  constructor(private readonly post: Post) {
    this.over = this.run(this.stopping.signal);
  }

  /** Resolves when the port is free. */
  stop(): Promise<void> {
    this.stopping.abort();
    return this.over;
  }

  private async run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        await this.listen(signal);
        this.tell({ key: 'dnc:port.gone', values: { port: this.post.port } });
      } catch (error) {
        this.tell(reasonFor(error));
      }
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async listen(signal: AbortSignal): Promise<void> {
    const line = await this.post.open(signal);
    try {
      this.tell(null);
      let isThere = true;
      while (isThere && !signal.aborted) isThere = await this.post.receive(line, signal);
    } finally {
      await line.close();
    }
  }

  private tell(failure: Message | null): void {
    if (this.stopping.signal.aborted) return;
    this.failure = failure;
    this.post.onChange();
  }
}
