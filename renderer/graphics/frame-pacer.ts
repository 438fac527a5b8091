/** A frame that takes no longer than this delays nothing. */
const FREE_FRAME_MS = 25;

/** How much longer than a slow frame the rest after it is. */
const REST_PER_DELAY = 5;

/** A page that was hidden seems to have had a very slow frame. */
const LONGEST_REST_MS = 3000;

/** Draws once for any number of changes, and not at all without one. */
export class FramePacer {
  private frame: number | undefined;
  private rest: ReturnType<typeof setTimeout> | undefined;
  private restMs = 0;

  constructor(private readonly draw: () => void) {}

  /** For a change that the user is making. */
  drawSoon(): void {
    this.frame ??= requestAnimationFrame((began) => {
      this.frame = undefined;
      this.draw();
      // Drawing goes on after the call returns; only the next frame shows what it cost.
      requestAnimationFrame(() => {
        this.restMs = REST_PER_DELAY * Math.max(0, performance.now() - began - FREE_FRAME_MS);
      });
    });
  }

  /** For a run's progress. Without a graphics card, a long path must leave time for the keys. */
  drawWhenRested(): void {
    this.rest ??= setTimeout(
      () => {
        this.rest = undefined;
        this.drawSoon();
      },
      Math.min(this.restMs, LONGEST_REST_MS),
    );
  }

  cancel(): void {
    clearTimeout(this.rest);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }
}
