import type { ReactNode } from 'react';

/** Explains the code at a column of a block. Columns count from 0. */
export function CodeHelp({
  block,
  column,
}: {
  readonly block: string;
  readonly column: number;
}): ReactNode {
  return block.slice(column);
}
