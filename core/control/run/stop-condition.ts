import type { Step } from '#core/path/actions';
import type { Source } from '#core/path/moves';
import type { Arrival, Tracker } from './tracker';

/** Watches the steps as they are read, for the end of the block at which the run is to halt. */
export class StopCondition {
  private passes: number;
  private latestBlock: number;
  /** The block that is to be the last, once it has come. */
  private lastBlock: number | undefined;

  /** The tracker has reached the first step that will be shown. */
  constructor(
    private readonly stop: Arrival,
    tracker: Tracker,
  ) {
    const { file, line, pass } = tracker.waypoint;
    const isThere = file === stop.file && line === stop.line;
    this.passes = isThere ? pass : tracker.passesBefore(stop);
    this.latestBlock = tracker.block;
    if (isThere && pass === stop.pass) this.lastBlock = tracker.block;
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
      const isThere = source.line === stop.line && source.program.name === stop.file;
      if (isThere && ++this.passes === stop.pass) this.lastBlock = source.block;
    }
    return false;
  }
}

function isWithin({ block, call }: Source, outer: number): boolean {
  return block === outer || (call !== null && isWithin(call.caller, outer));
}
