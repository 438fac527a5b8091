import { AXES, type Axis } from '#core/geometry/axes';
import type { Conditions } from '#core/machine/conditions';
import type { TableEntry } from '#core/machine/tables';
import type { Step } from '#core/path/actions';
import type { Annotation } from '#core/path/annotations';

export const ALL_AXES = (1 << AXES.length) - 1;

export function axesIn(mask: number): Axis[] {
  return AXES.filter((axis) => (mask & (1 << axis)) !== 0);
}

/**
 * Tells which axes a program has sent to a part coordinate. Only those stand where we think they
 * do on a machine with other tables, which began the program somewhere else.
 */
export class Placement {
  /** One bit for each axis. */
  placed = 0;

  place(axes: number): void {
    this.placed |= axes;
  }

  lose(axes: number): void {
    this.placed &= ~axes;
  }

  /** Loses the axes under which a step shifts the part's coordinates, and gives them. */
  observe(step: Step): number {
    const { conditions } = step.source;
    let axes = 0;
    if (step.kind === 'annotation') axes = unsettledBy(step.annotation, conditions);
    if (step.kind === 'table') axes = shiftedBy(step.entry, conditions);
    this.lose(axes);
    return axes;
  }
}

/** Until the program chooses a row, any may be the one in force. */
function shiftedBy(
  { table, row }: TableEntry,
  { partZero, toolOffset, toolAxis }: Conditions,
): number {
  const isZeroInForce = [0, row].includes(partZero.row) || row === partZero.additiveRow;
  if (table === 'zeroOffsets' && isZeroInForce) return ALL_AXES;
  return table === 'toolOffsets' && [0, row].includes(toolOffset) ? 1 << toolAxis : 0;
}

function unsettledBy(annotation: Annotation, { toolAxis }: Conditions): number {
  switch (annotation.kind) {
    case 'zeroOffset':
    case 'homing':
      return ALL_AXES;
    case 'tool':
    case 'length':
      return 1 << toolAxis;
    default:
      return 0;
  }
}
