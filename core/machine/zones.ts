import {
  AXES,
  AXIS,
  type Axis,
  AXIS_NAMES,
  type AxisName,
  type Position,
} from '#core/geometry/axes';
import type { Travel } from './machine';

export const ZONE_RULES = ['off', 'noEntry', 'noExit'] as const;

/** A box in machine coordinates. It has no end on an axis for which none was given. */
export interface Zone {
  readonly rule: (typeof ZONE_RULES)[number];
  readonly lower: Readonly<Partial<Record<AxisName, number>>>;
  readonly upper: Readonly<Partial<Record<AxisName, number>>>;
}

export const NO_ZONES: readonly Zone[] = Array.from({ length: 5 }, () => ({
  rule: 'off',
  lower: {},
  upper: {},
}));

/** The control stops this far, in mm, short of a zone's edge. */
const SAFETY_GAP = 0.1;

interface ToolSize {
  readonly toolRadius: number;
  readonly toolLength: number;
}

/** The positions of an axis at which the tool touches a no-entry zone, or is within a no-exit one. */
export function spanOf({ rule, lower, upper }: Zone, axis: Axis, tool: ToolSize): Travel {
  const radius = axis === AXIS.X || axis === AXIS.Y ? Math.abs(tool.toolRadius) : 0;
  const margin = (rule === 'noEntry' ? 1 : -1) * (radius + SAFETY_GAP);
  const lift = axis === AXIS.Z ? tool.toolLength : 0;
  const name = AXIS_NAMES[axis];
  // With its tip below a no-entry zone, the tool's shank may still be inside.
  const lowerLift = rule === 'noEntry' ? Math.min(0, lift) : lift;
  return {
    least: (lower[name] ?? -Infinity) - margin + lowerLift,
    most: (upper[name] ?? Infinity) + margin + lift,
  };
}

/** How far one axis can go alone from a position, each way, before a zone stops it. */
export function freeTravel(
  conditions: ToolSize & { readonly zones: readonly Zone[] },
  position: Position,
  axis: Axis,
): Travel {
  let [least, most] = [-Infinity, Infinity];
  for (const zone of conditions.zones) {
    const span = spanOf(zone, axis, conditions);
    const isLevelOn = (other: Axis): boolean => {
      const across = spanOf(zone, other, conditions);
      return other === axis || (position[other] > across.least && position[other] < across.most);
    };
    if (zone.rule === 'noExit') {
      [least, most] = [Math.max(least, span.least), Math.min(most, span.most)];
    } else if (zone.rule === 'noEntry' && AXES.every(isLevelOn)) {
      if (position[axis] <= span.least) most = Math.min(most, span.least);
      if (position[axis] >= span.most) least = Math.max(least, span.most);
    }
  }
  return { least, most };
}
