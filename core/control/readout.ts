import { listedGCodes } from '#core/dialects/fagor/codes/g-codes';
import { AXIS, AXIS_NAMES } from '#core/geometry/axes';
import { millimetresPer } from '#core/geometry/units';
import { axesOf } from '#core/machine/machine';
import { isMove } from '#core/path/actions';
import { programNumberIn } from '#core/program/library';
import type { Jobs } from './jobs';
import type { ControlParts } from './parts';
import type { AxisReadout, ControlSnapshot } from './protocol/snapshot';

const SPINDLE_CODES = { clockwise: ['M03'], anticlockwise: ['M04'], stopped: [] };

/** Puts the control's state into the terms in which the screen shows it. */
export function readOut(parts: ControlParts): ControlSnapshot {
  const { machine, panel, jobs, jog } = parts;
  const { modes, position, spindle } = machine;
  const feed = modes.feedMode === 95 ? modes.feedPerRevolution : modes.feedPerMinute;
  const turning =
    spindle.direction === 'stopped' ? 0 : (spindle.speed * panel.spindleOverride) / 100;
  return {
    state: jobs.state,
    job: jobs.job?.kind ?? null,
    holdReason: jobs.holdReason ?? null,
    waitingFor: waitingFor(parts),
    finished: jobs.isFinished,
    emergencyStop: panel.isEmergencyPressed,
    alarm: jobs.alarm ?? null,
    message: '',
    selectedProgram: panel.selectedProgram,
    block: currentBlock(jobs),
    movesDone: jobs.movesDone,
    units: modes.units,
    jogUnits: jog.units,
    axes: axisReadouts(parts),
    toolTip: [position[AXIS.X], position[AXIS.Y], position[AXIS.Z] - modes.toolLength],
    feed: {
      programmed: feed / millimetresPer(modes.units),
      actual: 60 * (jobs.job?.execution.speed ?? jog.speed),
      override: panel.feedOverride,
    },
    spindle: {
      programmed: spindle.speed,
      actual: Math.min(turning, modes.speedLimit, machine.setup.parameters.spindle.maxSpeed),
      direction: spindle.direction,
      override: panel.spindleOverride,
    },
    tool: modes.tool,
    toolOffset: modes.toolOffset,
    gCodes: listedGCodes(modes),
    mCodes: [...SPINDLE_CODES[spindle.direction], ...(machine.isCoolantOn ? ['M08'] : [])],
    partCount: machine.partCount,
    cycleSeconds: jobs.cycleSeconds,
    timerSeconds: machine.timerSeconds,
    switches: panel.switches,
    selector: panel.selector,
    handwheelAxis: jog.handwheelAxis === undefined ? null : AXIS_NAMES[jog.handwheelAxis],
    clockRate: panel.clockRate,
    mdiHistory: panel.mdiHistory,
  };
}

function axisReadouts({ machine, jobs }: ControlParts): AxisReadout[] {
  const { position, conditions } = machine;
  const destination = jobs.job?.execution.destination ?? position;
  return axesOf(machine.setup.parameters).map((axis) => {
    const zero = conditions.origin[axis] + conditions.lengthOffset[axis];
    return {
      name: AXIS_NAMES[axis],
      command: destination[axis] - zero,
      actual: position[axis] - zero,
      toGo: destination[axis] - position[axis],
      machine: position[axis],
      homed: machine.homed.has(axis),
    };
  });
}

/** Between blocks this is the one that CYCLE START will run, and after an error the faulty one. */
function currentBlock({ job }: Jobs): ControlSnapshot['block'] {
  if (job?.kind !== 'program') return null;
  const { step, run } = job.execution;
  if (step) return blockAt(step.source.program.name, step.source.line, step.source.label);
  return run.fault ? blockAt(run.fault.file, run.fault.line, null) : null;
}

function blockAt(file: string, line: number, label: number | null): ControlSnapshot['block'] {
  const program = programNumberIn(file);
  return program === undefined ? null : { program, line, label };
}

function waitingFor({ jobs, panel }: ControlParts): ControlSnapshot['waitingFor'] {
  const step = jobs.job?.execution.step;
  if (!step || jobs.state !== 'running') return null;
  if (step.kind === 'dwell') return 'dwell';
  if (!isMove(step) || jobs.overrides[step.pace.kind] > 0) return null;
  return panel.feedOverride === 0 ? 'feedOverride' : 'spindle';
}
