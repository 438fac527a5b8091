import type { Step } from '#core/path/actions';
import type { Source } from '#core/path/moves';
import type { Arrival } from './tracker';

/** Watches the steps as they are read, for the end of the block at which the run is to halt. */
export class StopCondition {
  private passes = 0;
  private latestBlock = -1;
  /** The block that is to be the last, once it has come. */
  private lastBlock: number | undefined;

  /** Passes count from the first step shown. */
  constructor(private readonly stop: Arrival) {}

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
