import { AXES } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { type Spindles, withChange } from '#core/machine/spindles';
import { isMove, type Step } from '#core/path/actions';
import type { Move, Source } from '#core/path/moves';

/** One of the times that a run comes to a line. Both count from 1. */
export interface Arrival {
  readonly file: string;
  readonly line: number;
  readonly pass: number;
}

/** A place in a run, which can be found again in another run of the same program. */
export interface Waypoint extends Arrival {
  /** Which stretch since that arrival: a pattern has one for each hole, and for each way between. */
  readonly part: number;
}

/** What the run has shown of where the present tool may go. Levels are on the tool axis. */
export interface Clearances {
  /** The highest at which it has moved at rapid. */
  readonly top: number;
  /** The one at which it last went across at rapid. */
  readonly traverse: number;
  /** The last feed at which it cut, in mm/min. */
  readonly feed: number;
}

const UNKNOWN: Clearances = { top: -Infinity, traverse: Infinity, feed: Infinity };

/** Follows a run's steps, and knows where in the run they are. */
export class Tracker {
  /** The latest block that the run has come to, counted as `Source.block` is. */
  block = -1;
  movesDone = 0;
  /** The steps of this part that are done, and the arcs among them. */
  steps = 0;
  arcs = 0;
  clearances = UNKNOWN;

  private readonly passes = new Map<string, Uint32Array>();
  private arrival: Arrival = { file: '', line: 0, pass: 0 };
  private part = 0;
  private source: Source | undefined;

  /** `spindles` are as the program has set them, whatever the keys have done since. */
  constructor(public spindles: Spindles) {}

  get waypoint(): Waypoint {
    return { ...this.arrival, part: this.part };
  }

  isAt({ file, line, pass }: Arrival, part = this.part): boolean {
    const { arrival } = this;
    return (
      arrival.line === line && arrival.pass === pass && arrival.file === file && this.part === part
    );
  }

  passesOf({ file, line }: Omit<Arrival, 'pass'>): number {
    return this.passes.get(file)?.[line] ?? 0;
  }

  /** How often the run came to a line before the present block. */
  passesBefore({ file, line }: Omit<Arrival, 'pass'>): number {
    const isThere = this.arrival.line === line && this.arrival.file === file;
    return this.passesOf({ file, line }) - Number(isThere);
  }

  /** The step is the next to be carried out. It may be announced more than once. */
  reach({ source }: Step): void {
    if (source === this.source) return;
    const [now, before] = [source.conditions, this.source?.conditions];
    if (now.tool !== before?.tool || now.toolAxis !== before.toolAxis) this.clearances = UNKNOWN;
    this.source = source;
    this.steps = this.arcs = 0;
    this.part++;
    if (source.block <= this.block) return;
    this.block = source.block;
    this.part = 0;
    this.arrival = { file: source.program.name, line: source.line, pass: this.countPass(source) };
  }

  complete(step: Step): void {
    this.steps++;
    if (step.kind === 'spindle')
      this.spindles = withChange(this.spindles, step.spindle, step.change);
    if (!isMove(step)) return;
    this.movesDone++;
    if (step.kind === 'arc') this.arcs++;
    this.learnFrom(step);
  }

  private learnFrom({ from, to, pace, source }: Move): void {
    const { toolAxis, plane } = source.conditions;
    const { top, traverse, feed } = this.clearances;
    if (pace.kind === 'rapid') {
      const goesAcross = AXES.some((axis) => inPlane(plane, axis) && to[axis] !== from[axis]);
      this.clearances = {
        top: Math.max(top, from[toolAxis], to[toolAxis]),
        traverse: goesAcross ? to[toolAxis] : traverse,
        feed,
      };
    } else if (pace.kind !== 'thread' && pace.feed !== feed)
      this.clearances = { top, traverse, feed: pace.feed };
  }

  /** A program from the serial line has no end to its length, and no line of it comes twice. */
  private countPass({ program, line }: Source): number {
    if (program.isPiece) return 1;
    let counts = this.passes.get(program.name);
    if (!counts || line >= counts.length) {
      const grown = new Uint32Array(2 * line);
      grown.set(counts ?? []);
      this.passes.set(program.name, (counts = grown));
    }
    return (counts[line] = (counts[line] ?? 0) + 1);
  }
}
