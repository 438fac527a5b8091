import type { Machine } from './machine';
import { rowOf, type Tool } from './tables';

/** The pocket that a tool is in, or that is kept for it while it is in the spindle. */
export function pocketOf({ parameters, tables }: Machine, tool: number): number | undefined {
  for (let pocket = 1; pocket <= parameters.general.pocketCount; pocket++) {
    if (rowOf(tables, 'magazine', pocket).tool === tool) return pocket;
  }
  return undefined;
}

export function isWornOut({ nominalLife, realLife }: Tool): boolean {
  return nominalLife > 0 && realLife >= nominalLife;
}

/** The next tool of the same family that has life left, going round the table from this one. */
export function sisterOf({ parameters, tables }: Machine, tool: number): number | undefined {
  const { family } = rowOf(tables, 'tools', tool);
  const { toolCount } = parameters.general;
  for (let step = 1; step < toolCount; step++) {
    const candidate = ((tool + step - 1) % toolCount) + 1;
    // A row that nobody filled in is no tool, though it reads as family 0.
    const sister = tables.tools[candidate];
    if (sister?.family === family && !isWornOut(sister)) return candidate;
  }
  return undefined;
}
