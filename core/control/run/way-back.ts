import { type Axis, AXES, type Position, positionOf } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import type { Conditions } from '#core/machine/conditions';
import { axisParameters, travelOf } from '#core/machine/machine';
import type { EventDetail } from '#core/path/actions';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import { Manoeuvre } from './manoeuvre';
import type { Clearances } from './tracker';

/** For the way down when the program has cut nothing yet, in mm/min. */
const CAUTIOUS_FEED = 100;

/** Less than the screen can show. */
const IN_PLACE = 1e-4;

/** Where and how the machine must stand for a run to go on. */
export interface ReturnPoint {
  readonly position: Position;
  readonly conditions: Conditions;
  readonly clearances: Clearances;
  /** The sign of the way out of the part. */
  readonly up: 1 | -1;
}

export function displacedAxes({ position }: SimulatedMachine, point: ReturnPoint): Axis[] {
  return AXES.filter((axis) => Math.abs(position[axis] - point.position[axis]) > IN_PLACE);
}

export interface Homeward {
  readonly point: ReturnPoint;
  readonly changesTool: boolean;
  /** For the spindles and the coolant. */
  readonly functions: readonly EventDetail[];
}

/** Up, tool, across, spindle and coolant, and down: the last stretch at feed. */
export function safeWayBack(machine: SimulatedMachine, homeward: Homeward): Manoeuvre {
  const { point, changesTool, functions } = homeward;
  const { toolAxis, plane } = point.conditions;
  const way = new Manoeuvre(machine);
  const others = displacedAxes(machine, point).filter((axis) => axis !== toolAxis);
  if (others.length > 0 || changesTool) way.goAlong(toolAxis, clearLevel(machine, point));
  way.adopt(point.conditions);
  // A rotary table must have turned before the tool comes over it.
  moveAxes(
    way,
    point,
    others.filter((axis) => !inPlane(plane, axis)),
  );
  moveAxes(way, point, others);
  for (const detail of functions) way.signal(detail);
  descend(way, point);
  return way;
}

/** The spindle first, and then each group of axes straight to its place, as the operator chose. */
export function chosenWayBack(
  machine: SimulatedMachine,
  { point, functions }: Homeward,
  groups: readonly (readonly Axis[])[],
): Manoeuvre {
  const { toolAxis } = point.conditions;
  const way = new Manoeuvre(machine);
  way.adopt(point.conditions);
  for (const detail of functions) way.signal(detail);
  for (const axes of groups) {
    moveAxes(
      way,
      point,
      axes.filter((axis) => axis !== toolAxis),
    );
    if (axes.includes(toolAxis)) descend(way, point);
  }
  return way;
}

function moveAxes(way: Manoeuvre, point: ReturnPoint, axes: readonly Axis[]): void {
  way.go(positionOf((axis) => (axes.includes(axis) ? point : way).position[axis]));
}

function outermost(up: number, ...levels: number[]): number {
  return up * Math.max(...levels.filter(Number.isFinite).map((level) => up * level));
}

/** A run that has never been higher than it stopped tells of no safe level. The limit is one. */
function clearLevel({ position, setup }: SimulatedMachine, point: ReturnPoint): number {
  const { up, conditions, clearances } = point;
  const { toolAxis } = conditions;
  const { least, most } = travelOf(axisParameters(setup.parameters, toolAxis));
  const shown = up > 0 ? clearances.top : clearances.traverse;
  const known = up * (shown - point.position[toolAxis]) > 0 ? shown : up * Infinity;
  const reachable = Math.max(least, Math.min(most, known));
  return outermost(up, position[toolAxis], point.position[toolAxis], reachable);
}

function descend(way: Manoeuvre, { conditions, position, clearances, up }: ReturnPoint): void {
  const { toolAxis } = conditions;
  const { top, traverse, feed } = clearances;
  const isBetween = (level: number): boolean =>
    up * (level - position[toolAxis]) > 0 && up * (way.position[toolAxis] - level) >= 0;
  const endOfRapid = [traverse, top].find(isBetween);
  if (endOfRapid !== undefined) way.goAlong(toolAxis, endOfRapid);
  const isLeaving = up * (position[toolAxis] - way.position[toolAxis]) > 0;
  const cutting = {
    kind: 'perMinute',
    feed: Number.isFinite(feed) ? feed : CAUTIOUS_FEED,
  } as const;
  way.goAlong(toolAxis, position[toolAxis], isLeaving ? {} : cutting);
}
