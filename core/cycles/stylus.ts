import { type Axis, type Position, withAxis } from '#core/geometry/axes';
import { curve } from '#core/geometry/element';
import { placed, type Plane, project } from '#core/geometry/plane';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import { plus, type Vector } from '#core/geometry/vector';
import { type SpindleDirection, type SpindleName, turning } from '#core/machine/spindles';
import type { Action, EventDetail } from '#core/path/actions';
import type { Annotation } from '#core/path/annotations';
import { line, type Move, moveAlong, type Pace, type Source } from '#core/path/moves';
import { fault } from '#core/program/fault';

/** A point of a cycle, in mm: across from its centre, and above its reference plane. */
export interface Spot extends Vector {
  readonly z: number;
}

/** Where a cycle lies in the machine, and how it is to be run. */
export interface Site {
  /** The tool stands over the cycle's centre. */
  readonly position: Position;
  readonly plane: Plane;
  readonly toolAxis: Axis;
  /** The machine coordinate of the reference plane. */
  readonly referencePlane: number;
  /** The sign, along the tool axis, of the way out of the part. */
  readonly up: 1 | -1;
  /** Mirrors and rotates a displacement in the plane. It must not change its length. */
  readonly orient: (vector: Vector) => Vector;
  readonly handedness: 1 | -1;
  readonly rapid: Pace;
  readonly feed: Pace;
  readonly spindle: SpindleName;
  readonly direction: SpindleDirection;
  readonly speed: number;
  readonly source: Source;
  readonly emit: (action: Action) => void;
  readonly annotate: (annotation: Annotation) => void;
}

/** A cycle is worked out in one go, so a step of a micron must not be allowed to stall the control. */
export const MOST_MOVES = 200_000;

/** Draws a cycle in its own coordinates, whatever the plane, and emits the moves for the machine. */
export class Stylus {
  at: Spot;
  position: Position;
  /** For cutting moves. A cycle may change it as it goes. */
  pace: Pace;
  private readonly site: Site;
  private readonly center: Vector;
  private moves = 0;

  constructor(site: Site) {
    this.site = site;
    this.position = site.position;
    this.center = project(site.position, site.plane);
    this.at = { x: 0, y: 0, z: this.heightOf(site.position[site.toolAxis]) };
    this.pace = site.feed;
  }

  /** The height above the reference plane of a machine coordinate on the tool axis. */
  heightOf(coordinate: number): number {
    return (coordinate - this.site.referencePlane) * this.site.up;
  }

  setFeed(feed: number, cornerTolerance = this.site.feed.cornerTolerance): void {
    this.pace = { ...this.site.feed, feed, cornerTolerance };
  }

  rapid(to: Partial<Spot>): void {
    this.straightTo(to, this.site.rapid);
  }

  cut(to: Partial<Spot>, pace = this.pace): void {
    this.straightTo(to, pace);
  }

  /** `sweep` is in radians, anticlockwise when positive. */
  arc(to: Partial<Spot>, center: Vector, sweep: number): void {
    const { plane, handedness, source } = this.site;
    const start = this.place(this.at);
    const from = this.position;
    const travel = { from, to: this.goTo(to), pace: this.pace, source };
    const path = curve(start, this.place(this.at), this.place(center), sweep * handedness);
    this.emit(moveAlong(path, plane, travel));
  }

  dwell(seconds: number): void {
    if (seconds > 0) this.signal({ kind: 'dwell', seconds });
  }

  /** `forwards` is the way that the spindle turned when the cycle began. */
  spindle(command: 'forwards' | 'backwards' | 'stop'): void {
    const { direction, spindle } = this.site;
    const opposite = direction === 'clockwise' ? 'anticlockwise' : 'clockwise';
    const wanted = { forwards: direction, backwards: opposite, stop: 'stopped' } as const;
    this.signal({ kind: 'spindle', spindle, change: turning(wanted[command]) });
  }

  /** Sets the spindle's speed to a multiple of what it was when the cycle began. */
  scaleSpeed(factor: number): void {
    const { spindle, speed } = this.site;
    this.signal({ kind: 'spindle', spindle, change: { speed: speed * factor } });
  }

  holdSpindleAt(angle: number): void {
    const { spindle } = this.site;
    this.signal({ kind: 'spindle', spindle, change: { direction: 'stopped', angle } });
  }

  annotate(annotation: Annotation): void {
    this.site.annotate(annotation);
  }

  private straightTo(to: Partial<Spot>, pace: Pace): void {
    const { at, position: from } = this;
    const { x = at.x, y = at.y, z = at.z } = to;
    if (Math.hypot(x - at.x, y - at.y, z - at.z) < SAME_LENGTH) return;
    this.emit(line(from, this.goTo(to), pace, this.site.source));
  }

  private goTo(to: Partial<Spot>): Position {
    const { plane, toolAxis, referencePlane, up } = this.site;
    this.at = { ...this.at, ...to };
    const level = withAxis(this.position, toolAxis, referencePlane + up * this.at.z);
    return (this.position = placed(level, plane, this.place(this.at)));
  }

  private place(point: Vector): Vector {
    return plus(this.center, this.site.orient(point));
  }

  private emit(move: Move): void {
    if (++this.moves > MOST_MOVES) throw fault('cycle-too-long', { most: MOST_MOVES });
    this.site.emit(move);
  }

  private signal(detail: EventDetail): void {
    this.site.emit({ ...detail, source: this.site.source });
  }
}
