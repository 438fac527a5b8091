import { AXES, type Axis, type Position, positionOf } from '#core/geometry/axes';
import { inPlane, type Plane } from '#core/geometry/plane';
import type { Action, RadiusCompensation, Sink } from '#core/path/actions';
import type { AxisRouting } from '#core/path/axis-routing';
import { handednessOf, UNSCALED } from '#core/path/frame';
import type { Modes } from './modes';
import type { ProgramState } from './state';

/** Keeps the path stages told of the modes that they carry out: compensation and axis routing. */
export class PathLink {
  private readonly state: ProgramState;
  private readonly out: Sink<Action>;
  private readonly ignoresRadius: boolean;
  private compensation: RadiusCompensation | null = null;
  /** The plane in which the tool may have been left beside the programmed path. */
  private compensatedPlane: Plane | undefined;
  /** The routing last announced, as text to compare, and the modes last compared with it. */
  private routing = 'null';
  private checked: Modes | undefined;

  constructor(state: ProgramState, out: Sink<Action>) {
    this.state = state;
    this.out = out;
    this.ignoresRadius = state.surroundings.panel().ignoresRadius ?? false;
  }

  /** Announces the compensation for the next move: that of the modes, or none. */
  compensate(isWanted: boolean): void {
    const { modes } = this.state;
    const last = this.compensation;
    const setting = isWanted && !this.ignoresRadius ? compensationOf(modes) : null;
    const isSame =
      setting === last ||
      (setting?.offset === last?.offset &&
        setting?.plane === last?.plane &&
        setting?.loopSearch === last?.loopSearch &&
        setting?.feedAtEdge === last?.feedAtEdge);
    if (isSame) return;
    this.compensation = setting;
    this.compensatedPlane = setting?.plane ?? this.compensatedPlane;
    this.out.push({ kind: 'compensation', setting });
  }

  /** Axes can be rewired only at a barrier, where it is known where each of them stands. */
  needsRestart(): boolean {
    const { modes } = this.state;
    if (modes === this.checked) return false;
    if (describe(modes) !== this.routing) return true;
    this.checked = modes;
    return false;
  }

  restart(): void {
    const { modes, surroundings } = this.state;
    const machinePosition = surroundings.machine.position;
    const programPosition = positionOf((axis) => programmedFor(modes, axis, machinePosition));
    this.state.position = positionOf(
      (axis) => programPosition[axis] - this.sideStep(axis, machinePosition),
    );
    this.routing = describe(modes);
    this.checked = modes;
    this.out.push({
      kind: 'restart',
      machinePosition,
      programPosition,
      lengthOffset: modes.lengthOffset,
      routing: routingOf(modes),
    });
  }

  /** How far radius compensation has left the tool from the programmed point, on one axis. */
  private sideStep(axis: Axis, machinePosition: Position): number {
    const { checked: before, compensatedPlane: plane } = this;
    if (!before || !plane || !inPlane(plane, axis)) return 0;
    if (before.couplings.some(({ follower }) => follower === axis)) return 0;
    return programmedFor(before, axis, machinePosition) - this.state.position[axis];
  }
}

function programmedFor(modes: Modes, axis: Axis, machinePosition: Position): number {
  return unscaled(modes, axis, machinePosition[swappedWith(modes, axis)]);
}

/** Where the program must send an axis for the scale of G72 X...C to put it at a machine coordinate. */
export function unscaled(modes: Modes, axis: Axis, coordinate: number): number {
  const zero = modes.origin[axis] + modes.lengthOffset[axis];
  return modes.axisScale[axis] === 1
    ? coordinate
    : zero + (coordinate - zero) / modes.axisScale[axis];
}

/** The reverse: where that scale puts the axes. */
export function scaled({ axisScale, origin, lengthOffset }: Modes, position: Position): Position {
  return positionOf(
    (axis) =>
      position[axis] + (axisScale[axis] - 1) * (position[axis] - origin[axis] - lengthOffset[axis]),
  );
}

export function isRouted({ axisScale, swaps, couplings, tangential }: Modes): boolean {
  return axisScale !== UNSCALED || swaps.length > 0 || couplings.length > 0 || tangential !== null;
}

function swappedWith({ swaps }: Modes, axis: Axis): Axis {
  const pair = swaps.find((candidate) => candidate.includes(axis));
  return pair?.find((other) => other !== axis) ?? axis;
}

function routingOf(modes: Modes): AxisRouting | null {
  if (!isRouted(modes)) return null;
  const { couplings, axisScale, tangential, plane } = modes;
  const drivers = AXES.map((axis) => {
    const programmed = swappedWith(modes, axis);
    return couplings.find(({ follower }) => follower === programmed)?.leader ?? programmed;
  });
  const factors: Position = positionOf((axis) => axisScale[drivers[axis] ?? axis]);
  const turns = tangential && !tangential.isPaused;
  return {
    drivers,
    factors,
    tangential: turns ? { axis: tangential.axis, angle: tangential.angle, plane } : null,
  };
}

/** An axis is scaled about the part zero, so a new part zero is a new routing too. */
function describe(modes: Modes): string {
  const routing = routingOf(modes);
  return routing ? JSON.stringify([routing, modes.axisScale !== UNSCALED && modes.origin]) : 'null';
}

/** In a mirror, the tool keeps to the same side of the part by changing sides of the path. */
function compensationOf(modes: Modes): RadiusCompensation | null {
  const { compensation, toolRadius, plane, loopSearch, feedAtEdge } = modes;
  if (compensation === 40) return null;
  const side = (compensation === 41 ? 1 : -1) * handednessOf(modes);
  return { offset: side * toolRadius, plane, loopSearch, feedAtEdge };
}
