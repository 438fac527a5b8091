import type { Step } from '#core/path/actions';
import type { Source } from '#core/path/moves';
import type { Arrival, Tracker } from './tracker';

/** Watches the steps as they are read, for the end of the block at which the run is to halt. */
export class StopCondition {
  private passes: number;
  private latestBlock: number;
  /** The block that is to be the last, once it has come. */
  private lastBlock: number | undefined;

  /** `first` is that of the first step to be shown, which the tracker has reached. */
  constructor(
    private readonly stop: Arrival,
    tracker: Tracker,
    first: Source | undefined,
  ) {
    this.passes = tracker.passesOf(stop);
    this.latestBlock = tracker.block;
    if (this.passes !== stop.pass) return;
    let source = first;
    while (source && !this.isStopLine(source)) source = source.call?.caller;
    // With the block just behind, the halt is due at once.
    this.lastBlock = source?.block ?? -1;
  }

  /** True once: for the first step that is neither of that block nor of anything that it calls. */
  isDueBefore({ source }: Step): boolean {
    const { stop, lastBlock } = this;
    if (lastBlock !== undefined && !isWithin(source, lastBlock)) {
      this.lastBlock = undefined;
      return true;
    }
    if (source.block > this.latestBlock) {
      this.latestBlock = source.block;
      if (this.isStopLine(source) && ++this.passes === stop.pass) this.lastBlock = source.block;
    }
    return false;
  }

  private isStopLine({ program, line }: Source): boolean {
    return line === this.stop.line && program.name === this.stop.file;
  }
}

function isWithin({ block, call }: Source, outer: number): boolean {
  return block === outer || (call !== null && isWithin(call.caller, outer));
}
