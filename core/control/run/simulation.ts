import { initialModes } from '#core/dialects/fagor/modes';
import { type Axis, positionOf } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { isMove, type Step } from '#core/path/actions';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { SimulationType } from '../protocol/snapshot';
import type { StepSource } from './step-queue';

/** What a simulation lets through to the machine itself. */
interface Reach {
  readonly axes: 'none' | 'plane' | 'all';
  /** Tools and coolant. */
  readonly functions: boolean;
  readonly spindle: boolean;
}

const REACHES: Readonly<Record<SimulationType, Reach>> = {
  theoretical: { axes: 'none', functions: false, spindle: false },
  gFunctions: { axes: 'none', functions: false, spindle: false },
  gmstFunctions: { axes: 'none', functions: true, spindle: false },
  mainPlane: { axes: 'plane', functions: true, spindle: true },
  rapid: { axes: 'all', functions: true, spindle: true },
  rapidNoSpindle: { axes: 'all', functions: true, spindle: false },
};

/** Where the axes move, they do so at top feed, and no dwell is kept. */
export function pacedFor(type: SimulationType, run: StepSource): StepSource {
  if (REACHES[type].axes === 'none') return run;
  const hurried = (step: Step): Step => {
    if (step.kind === 'dwell') return { kind: 'settle', source: step.source };
    if (!isMove(step) || step.pace.kind === 'rapid') return step;
    return { ...step, pace: { ...step.pace, kind: 'perMinute', override: 0, feed: Infinity } };
  };
  return {
    isWaiting: false,
    get fault() {
      return run.fault;
    },
    next() {
      const step = run.next();
      return step && hurried(step);
    },
  };
}

/** A simulation runs on a copy. This has the machine follow it as far as the type says. */
export function follow(
  type: SimulationType,
  copy: SimulatedMachine,
  machine: SimulatedMachine,
): void {
  const { axes, functions, spindle } = REACHES[type];
  const { plane, partZero } = copy.conditions;
  const leads = (axis: Axis): boolean => axes === 'all' || inPlane(plane, axis);
  if (axes !== 'none')
    machine.moveTo(positionOf((axis) => (leads(axis) ? copy : machine).position[axis]));
  if (functions) machine.status.isCoolantOn = copy.status.isCoolantOn;
  if (spindle) machine.status.spindles = copy.status.spindles;
  const { tool, toolOffset } = (functions ? copy : machine).conditions;
  const { conditions } = machine;
  if (
    partZero !== conditions.partZero ||
    tool !== conditions.tool ||
    toolOffset !== conditions.toolOffset
  )
    machine.conditions = initialModes(machine.setup, { ...conditions, partZero, tool, toolOffset });
  machine.cycleSeconds = copy.cycleSeconds;
}
