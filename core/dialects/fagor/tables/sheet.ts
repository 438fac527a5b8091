import { Refusal } from '#core/messages/refusal';
import type { MessageKey, MessageValues } from '#core/messages/catalogue';

export interface SheetRow {
  /** What the row is typed as: `G54`, `D3`, `P5`. */
  readonly name: string;
  /** The values as the screen shows them, in the order of `Sheet.letters`. */
  readonly cells: readonly string[];
  /** The whole row, as MODIFY offers it. */
  readonly line: string;
}

/** A table as the operator reads and types it. An `Edit` is what a change to it comes to. */
export interface Sheet<Edit> {
  /** What is typed before each value. */
  readonly letters: readonly string[];
  readonly rows: readonly SheetRow[];
  /** A line to show someone who is about to type one. The first row serves where there is none. */
  readonly example?: string;
  /** The index of the row with this name or bare number. Throws `RowError`. */
  find(name: string): number;
  /** Throws `RowError`. */
  read(line: string): { readonly index: number; readonly edit: Edit };
  /** Puts rows back as they were on a new machine. */
  clear(indices: readonly number[]): Edit;
  /** What DELETE does, where that is something else than `clear`. */
  erase?(indices: readonly number[]): Edit;
}

/** A typed row that cannot be taken. The code is the 8055's error number; columns count from 1. */
export class RowError extends Refusal {
  constructor(
    readonly code: string,
    readonly column: number,
    key: MessageKey,
    values?: MessageValues,
  ) {
    super(key, values);
  }
}
