import type { ToolChoice } from '#core/machine/conditions';
import { type TableEdit, type Tables, withEntry } from '#core/machine/tables';

/** What the operator changed while a run was interrupted. */
export interface Amendment {
  /** The last block that the machine had begun, counted as `Source.block` is. */
  readonly lastBlock: number;
  readonly rows: readonly TableEdit[];
  readonly parameters: Readonly<Record<number, number>>;
  readonly oldTool: ToolChoice;
  readonly newTool: ToolChoice;
}

/** A loop that waits reads one value over and over. */
interface Reading {
  readonly value: number;
  times: number;
}

/**
 * What a run has learnt from outside its program. An interpreter cannot go back, so to take in a new
 * tool or offset a run is made again from its start. It is told the same as before, and so takes the
 * same turns, but its path is worked out as if the change had held all along.
 */
export class RunRecord {
  private readonly readings: Reading[] = [];
  private readonly earlier: Iterator<number, undefined> | undefined;
  private readonly amendments: readonly Amendment[];
  private nextToFallDue = 0;

  constructor(again?: { readonly record: RunRecord; readonly amendment: Amendment }) {
    this.earlier = again?.record.values();
    this.amendments = again ? [...again.record.amendments, again.amendment] : [];
  }

  /** Gives what `read` does, or what it did when the block was first run. */
  recall(block: number, read: () => number): number {
    const isPast = block <= (this.amendments.at(-1)?.lastBlock ?? -1);
    const value = (isPast ? this.earlier?.next().value : undefined) ?? read();
    const last = this.readings.at(-1);
    if (last?.value === value) last.times++;
    else this.readings.push({ value, times: 1 });
    return value;
  }

  /** Rows that the operator changed after this block hold, whatever the block wrote to them. */
  tablesAt(block: number, tables: Tables): Tables {
    return this.after(block)
      .flatMap(({ rows }) => rows)
      .reduce(withEntry, tables);
  }

  toolAt(block: number, { tool, toolOffset }: ToolChoice): ToolChoice {
    return this.after(block).reduce<ToolChoice>(
      (choice, { oldTool, newTool }) => ({
        tool: (choice.tool === oldTool.tool ? newTool : choice).tool,
        toolOffset: (choice.toolOffset === oldTool.toolOffset ? newTool : choice).toolOffset,
      }),
      { tool, toolOffset },
    );
  }

  /** Parameters steer a program, so the operator's values count only from where they were set. */
  handOverParameters(block: number, set: (number: number, value: number) => void): void {
    for (let due; (due = this.amendments[this.nextToFallDue]) && due.lastBlock < block;) {
      for (const [number, value] of Object.entries(due.parameters)) set(Number(number), value);
      this.nextToFallDue++;
    }
  }

  private after(block: number): Amendment[] {
    return this.amendments.filter(({ lastBlock }) => block <= lastBlock);
  }

  private *values(): Generator<number, undefined> {
    for (const { value, times } of this.readings) for (let n = 0; n < times; n++) yield value;
  }
}
