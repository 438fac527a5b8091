import { faultAt } from '#core/program/fault';
import type { Action } from './actions';
import type { Source } from './moves';

/** The control looks this many blocks ahead for the move that settles a corner. */
export const MAX_BLOCKS_WITHOUT_MOVE = 18;

/** What comes between a move that waits on its corner and the next move in the plane. */
export class WaitingSteps<Item extends Action> {
  private items: Item[] = [];
  private readonly blocks = new Set<Source>();

  /** `owner` is the waiting move's own block, which does not count against the limit. */
  add(item: Item, owner: Source): void {
    // An annotation comes ahead of its block's move, which may be the one awaited.
    const counts = 'source' in item && item.source !== owner && item.kind !== 'annotation';
    if (counts) this.blocks.add(item.source);
    if ('source' in item && this.blocks.size > MAX_BLOCKS_WITHOUT_MOVE) {
      throw faultAt(item.source, 'too-long-without-move', { count: MAX_BLOCKS_WITHOUT_MOVE });
    }
    this.items.push(item);
  }

  take(): readonly Item[] {
    const { items } = this;
    if (items.length === 0) return items;
    this.items = [];
    this.blocks.clear();
    return items;
  }
}
