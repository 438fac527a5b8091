import { turning } from '#core/machine/spindles';
import { isMove } from '#core/path/actions';
import type { CycleRun } from '#core/path/moves';
import type { Execution } from './execution';
import type { Standing } from './standing';
import { Manoeuvre } from './manoeuvre';

/** The tool comes back at rapid to this far, in mm, above where it left off. */
const APPROACH_GAP = 1;

/** The cycle under way, if the tool can be taken out of it. */
export function retractableCycle({ step }: Execution): CycleRun | undefined {
  const cycle = step?.source.cycle;
  return cycle?.withdrawal ? cycle : undefined;
}

/** Out to the starting plane, where the spindle stops. A tap is screwed out the way that it went in. */
export function wayOut(execution: Execution, cycle: CycleRun): Manoeuvre {
  const { machine, step, source } = execution;
  const { toolAxis, spindle } = machine.conditions;
  const level = machine.position[toolAxis];
  const way = new Manoeuvre(machine);
  const thread =
    step && isMove(step) && step.pace.kind === 'thread' && step.source === source
      ? step
      : undefined;
  // It must be finished, or the way back would pull the tap out of its thread.
  if (thread) way.adopt({ ...machine.conditions, ignoresStop: true });
  if (thread && cycle.up * (thread.to[toolAxis] - thread.from[toolAxis]) < 0) {
    const isClockwise = machine.status.spindles[spindle].direction === 'clockwise';
    way.signal({
      kind: 'spindle',
      spindle,
      change: turning(isClockwise ? 'anticlockwise' : 'clockwise'),
    });
  }
  if (cycle.up * (cycle.startingPlane - level) > 0)
    way.goAlong(toolAxis, cycle.startingPlane, thread?.pace);
  way.signal({ kind: 'spindle', spindle, change: turning('stopped') });
  return way;
}

/** The hole is clear down to where the drill left off. */
export function withHoleClear(standing: Standing): Standing {
  const { point, execution } = standing;
  const traverse = point.position[point.conditions.toolAxis] + point.up * APPROACH_GAP;
  const { step } = execution;
  const feed =
    step && isMove(step) && step.pace.kind !== 'rapid' ? step.pace.feed : point.clearances.feed;
  return { ...standing, point: { ...point, clearances: { ...point.clearances, traverse, feed } } };
}
