const TICK_MS = 11;
/** Three ticks, so about 30 a second. */
const FRAME_MS = 30;

/** After the computer has slept or stalled, the machine goes on from where it was. */
const LONGEST_STEP_SECONDS = 0.25;

interface Driven {
  readonly busy: boolean;
  advance(seconds: number): void;
}

interface Watcher {
  /** Time to show the new state: at intervals while busy, and on coming to rest. */
  onFrame(): void;
  onError(error: unknown): void;
}

/** Feeds real time to the control while it is busy. At rest there is no timer at all. */
export class Clock {
  private timer: NodeJS.Timeout | undefined;
  private tickedAt = 0;
  private framedAt = 0;

  constructor(
    private readonly driven: () => Driven,
    private readonly watcher: Watcher,
  ) {}

  /** To be called after anything that may have set the control going. */
  wake(): void {
    if (this.timer || !this.driven().busy) return;
    this.tickedAt = performance.now();
    this.timer = setInterval(() => this.tick(), TICK_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private tick(): void {
    const now = performance.now();
    try {
      this.driven().advance(Math.min(LONGEST_STEP_SECONDS, (now - this.tickedAt) / 1000));
    } catch (error) {
      this.stop();
      this.watcher.onError(error);
    }
    this.tickedAt = now;
    if (!this.driven().busy) this.stop();
    if (!this.timer || now - this.framedAt >= FRAME_MS) {
      this.framedAt = now;
      this.watcher.onFrame();
    }
  }
}
