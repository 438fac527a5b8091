import {
  type Axis,
  AXIS_NAMES,
  isRotary,
  type Position,
  positionOf,
  withAxis,
} from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import type { Units } from '#core/geometry/units';
import {
  accelerationOf,
  axisParameters,
  kindOf,
  type Travel,
  travelOf,
} from '#core/machine/machine';
import { freeTravel } from '#core/machine/zones';
import { Refusal } from '#core/messages/refusal';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { OperatorPanel } from '../operator-panel';
import { JOG_HOLD_INTERVAL_MS } from '../protocol/control-requests';
import { selectorAt } from '../selector';
import { AxisDrive } from './axis-drive';

/** A held key counts as let go once the panel has been silent this long. */
const SILENCE_SECONDS = (5 * JOG_HOLD_INTERVAL_MS) / 1000;

/** As far as the display can count, for an axis without limits. */
const FARTHEST = 99_999;

interface Jogging {
  readonly drive: AxisDrive;
  readonly by: 'feed' | 'step' | 'handwheel';
}

/** Moves axes by hand: while a key is held, a step at a time, or with the handwheel. */
export class Jog {
  handwheelAxis: Axis | undefined;
  isRapid = false;
  private readonly moving = new Map<Axis, Jogging>();
  private readonly machine: SimulatedMachine;
  private readonly panel: OperatorPanel;
  private silence = 0;

  constructor(machine: SimulatedMachine, panel: OperatorPanel) {
    this.machine = machine;
    this.panel = panel;
  }

  get isMoving(): boolean {
    return this.moving.size > 0;
  }

  /** In mm/s. */
  get speed(): number {
    return Math.hypot(...Array.from(this.moving.values(), ({ drive }) => drive.velocity));
  }

  /** In mm/s. */
  get velocity(): Position {
    return positionOf((axis) => this.moving.get(axis)?.drive.velocity ?? 0);
  }

  get units(): Units {
    return this.panel.jogUnits ?? this.machine.conditions.units;
  }

  press(axis: Axis, direction: 1 | -1): void {
    const { kind, value } = selectorAt(this.panel.selector);
    const { isHirth } = kindOf(this.machine.setup.parameters, axis);
    if (isHirth && (kind !== 'step' || value < 1000))
      throw new Refusal('control:hirth-needs-steps');
    this.hold();
    if (kind === 'handwheel') {
      this.handwheelAxis = axis;
      return;
    }
    // A step asked for while the last is under way is dropped, so that nothing queues up.
    if (kind === 'step' && this.moving.has(axis)) return;
    const position = this.machine.position[axis];
    const { least, most } = this.travelOn(axis);
    const room = direction > 0 ? most - position : position - least;
    const distance = kind === 'step' ? value * leastIncrement(axis, this.units) : room;
    if (room < SAME_LENGTH || distance > room + SAME_LENGTH) {
      const end = AXIS_NAMES[axis] + (direction > 0 ? '+' : '-');
      throw new Refusal('control:jog-at-limit', { end });
    }
    this.driveFor(axis, kind).target = position + direction * Math.min(distance, room);
  }

  hold(): void {
    this.silence = 0;
  }

  release(axis: Axis): void {
    const jogging = this.moving.get(axis);
    if (jogging?.by === 'feed') jogging.drive.brake();
  }

  turnHandwheel(clicks: number): void {
    const { kind, value } = selectorAt(this.panel.selector);
    const axis = this.handwheelAxis;
    if (kind !== 'handwheel') throw new Refusal('control:handwheel-not-selected');
    if (axis === undefined) throw new Refusal('control:handwheel-needs-axis');
    const { registers } = this.machine.status;
    registers.HANPF = (registers.HANPF ?? 0) + clicks;
    const drive = this.driveFor(axis, kind);
    const { least, most } = this.travelOn(axis);
    const wanted = drive.target + clicks * value * leastIncrement(axis, this.units);
    drive.target = Math.min(most, Math.max(least, wanted));
  }

  /** Brakes every axis. */
  stop(): void {
    for (const { drive } of this.moving.values()) drive.brake();
  }

  /** Stops dead, as when the drives are switched off. */
  halt(): void {
    this.moving.clear();
  }

  advance(seconds: number): void {
    this.silence += seconds;
    for (const [axis, { drive, by }] of this.moving) {
      if (this.silence > SILENCE_SECONDS) this.release(axis);
      // Another axis may have carried this one level with a zone since its target was set.
      const { least, most } = this.travelOn(axis);
      drive.target = Math.min(most, Math.max(least, drive.target));
      drive.advance(seconds, this.feedOn(axis, by) / 60);
      this.machine.moveTo(withAxis(this.machine.position, axis, drive.position));
      if (drive.isAtRest) this.moving.delete(axis);
    }
  }

  private driveFor(axis: Axis, by: Jogging['by']): AxisDrive {
    const acceleration = accelerationOf(axisParameters(this.machine.setup.parameters, axis));
    const drive =
      this.moving.get(axis)?.drive ?? new AxisDrive(this.machine.position[axis], acceleration);
    this.moving.set(axis, { drive, by });
    return drive;
  }

  /** An active F takes the place of the axis's own jog feed. */
  private feedOn(axis: Axis, by: Jogging['by']): number {
    const { rapidFeed, maxFeed, jogFeed } = axisParameters(this.machine.setup.parameters, axis);
    const share = by === 'feed' ? this.panel.feedOverride / 100 : 1;
    if (by === 'handwheel') return rapidFeed;
    if (this.isRapid) return share > 0 ? rapidFeed : 0;
    return Math.min(maxFeed, (this.machine.conditions.feedPerMinute || jogFeed) * share);
  }

  /** Widened to take in an axis that already stands outside, so that it can be jogged back. */
  private travelOn(axis: Axis): Travel {
    const { least, most } = travelOf(axisParameters(this.machine.setup.parameters, axis));
    const zones = freeTravel(this.machine.conditions, this.machine.position, axis);
    const position = this.machine.position[axis];
    return {
      least: Math.min(position, Math.max(least, zones.least, -FARTHEST)),
      most: Math.max(position, Math.min(most, zones.most, FARTHEST)),
    };
  }
}

/** 0.001 mm or degree, or 0.0001 inch. */
export function leastIncrement(axis: Axis, units: Units): number {
  return units === 'inch' && !isRotary(axis) ? 0.002_54 : 0.001;
}
