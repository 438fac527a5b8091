import type { Clock } from '#core/motion/estimate';
import { isMove, type Step } from '#core/path/actions';
import type { Move, Pace } from '#core/path/moves';

/** The kinds of time, by which overrides bear on them. None bears on the last. */
const KINDS = ['rapid', 'perMinute', 'perRevolution', 'fixed'] as const;

export type Rates = Readonly<Record<Exclude<(typeof KINDS)[number], 'fixed'>, number>>;

export interface ToolTime {
  readonly tool: number;
  readonly positioning: number;
  readonly machining: number;
}

/** Where a program's time goes, in seconds at 100 %. */
export interface Timetable {
  /** In the order of first use. A dwell counts as machining. */
  readonly tools: readonly ToolTime[];
  readonly toolChanges: number;
  /** The time of each kind that has gone by before each move, and last at the program's end. */
  readonly elapsed: Float32Array;
}

function kindOf({ kind, override }: Pace): number {
  return KINDS.indexOf(kind === 'thread' || (override !== 0 && kind !== 'rapid') ? 'fixed' : kind);
}

/** Is shown each step, and later, once the planner has seen far enough, told how long it took. */
export class Timekeeper implements Clock {
  private readonly tools = new Map<number, { positioning: number; machining: number }>();
  private readonly totals = KINDS.map(() => 0);
  private readonly untimed: Move[] = [];
  private elapsed = new Float32Array(1024 * KINDS.length);
  private written = 0;
  private toolChanges = 0;

  constructor(private tool: number) {}

  note(step: Step): void {
    const { tool } = step.source.conditions;
    if (tool !== this.tool) this.toolChanges++;
    this.tool = tool;
    if (isMove(step)) this.untimed.push(step);
  }

  pass(seconds: number, move?: Move): void {
    // Moves that go nowhere are never timed.
    const begun = move ? this.untimed.indexOf(move) + 1 : this.untimed.length;
    for (let count = 0; count < begun; count++) this.mark();
    if (seconds === 0) return;
    const kind = move ? kindOf(move.pace) : KINDS.indexOf('fixed');
    this.totals[kind] = (this.totals[kind] ?? 0) + seconds;
    const tool = move?.source.conditions.tool ?? this.tool;
    const time = this.tools.get(tool) ?? { positioning: 0, machining: 0 };
    this.tools.set(tool, time);
    time[move?.pace.kind === 'rapid' ? 'positioning' : 'machining'] += seconds;
  }

  timetable(): Timetable {
    this.pass(0);
    this.mark();
    const tools = Array.from(this.tools, ([tool, time]) => ({ tool, ...time }));
    return { tools, toolChanges: this.toolChanges, elapsed: this.elapsed.slice(0, this.written) };
  }

  private mark(): void {
    const { elapsed } = this;
    if (this.written === elapsed.length)
      (this.elapsed = new Float32Array(2 * elapsed.length)).set(elapsed);
    for (const total of this.totals) this.elapsed[this.written++] = total;
    this.untimed.shift();
  }
}

/** `moves` may have a fraction. It is Infinity while an override that matters stands at 0. */
export function secondsLeft({ elapsed }: Timetable, moves: number, rates: Rates): number {
  const last = elapsed.length / KINDS.length - 1;
  const at = (move: number, kind: number): number =>
    elapsed[Math.min(move, last) * KINDS.length + kind] ?? 0;
  const [whole, fraction] = [Math.floor(moves), moves % 1];
  return KINDS.reduce((sum, name, kind) => {
    // A dwell after a move is not used up by making that move.
    const share = name === 'fixed' ? 0 : fraction;
    const left = at(last, kind) - (1 - share) * at(whole, kind) - share * at(whole + 1, kind);
    return left < 1e-3 ? sum : sum + left / (name === 'fixed' ? 1 : rates[name]);
  }, 0);
}
