import { listedGCodes } from '#core/dialects/fagor/codes/g-codes';
import { activeMCodes } from '#core/dialects/fagor/codes/m-codes';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { AXIS, AXIS_NAMES } from '#core/geometry/axes';
import { millimetresPer, wrapDegrees } from '#core/geometry/units';
import { axesOf, gearSpeeds, kindOf } from '#core/machine/machine';
import { isMove } from '#core/path/actions';
import { programNumberIn } from '#core/program/library';
import type { Jobs } from './jobs';
import { feedOverrideOf, spindleSpeedOf } from './overrides';
import type { ControlParts } from './parts';
import type { AxisReadout, ControlSnapshot } from './protocol/snapshot';

/** The screen leaves out the M codes that only switch something off. */
const UNLISTED_M_CODES = [5, 9];

/** Puts the control's state into the terms in which the screen shows it. */
export function readOut(parts: ControlParts): ControlSnapshot {
  const { machine, panel, jobs, jog } = parts;
  const { modes, position, status } = machine;
  const spindle = status.spindles[modes.spindle];
  const unit = millimetresPer(modes.units);
  const feeds = {
    32: modes.inverseTime,
    94: modes.feedPerMinute / unit,
    95: modes.feedPerRevolution / unit,
  };
  const spindleOverride = jobs.job?.execution.isThreading ? 100 : panel.spindleOverride;
  const hasGears = new Set(gearSpeeds(machine.setup.parameters)).size > 1;
  return {
    state: jobs.state,
    job: jobs.job?.kind ?? null,
    holdReason: jobs.holdReason ?? null,
    waitingFor: waitingFor(parts),
    finished: jobs.isFinished,
    emergencyStop: panel.isEmergencyPressed,
    alarm: jobs.alarm ?? null,
    message: machine.message,
    selectedProgram: panel.selectedProgram,
    block: currentBlock(jobs),
    movesDone: jobs.movesDone,
    units: modes.units,
    jogUnits: jog.units,
    axes: axisReadouts(parts),
    toolTip: [position[AXIS.X], position[AXIS.Y], position[AXIS.Z] - modes.toolLength],
    feed: {
      programmed: feeds[modes.feedMode],
      actual: 60 * (jobs.job?.execution.speed ?? jog.speed),
      override: feedOverrideOf(machine, panel),
    },
    spindle: {
      programmed: spindle.speed,
      actual: spindleSpeedOf(machine, spindleOverride),
      direction: spindle.direction,
      override: modes.spindleOverrides[modes.spindle] || spindleOverride,
    },
    tool: modes.tool,
    toolOffset: modes.toolOffset,
    gCodes: listedGCodes(modes),
    mCodes: activeMCodes(modes, status)
      .filter((code) => !UNLISTED_M_CODES.includes(code) && (code < 41 || code > 44 || hasGears))
      .map((code) => codeName('M', code)),
    partCount: status.partCount,
    cycleSeconds: machine.cycleSeconds,
    timerSeconds: status.timerSeconds,
    switches: panel.switches,
    selector: panel.selector,
    handwheelAxis: jog.handwheelAxis === undefined ? null : AXIS_NAMES[jog.handwheelAxis],
    clockRate: panel.clockRate,
    mdiHistory: panel.mdiHistory,
  };
}

function axisReadouts({ machine, jobs }: ControlParts): AxisReadout[] {
  const { position, modes } = machine;
  const destination = jobs.job?.execution.destination ?? position;
  return axesOf(machine.setup.parameters).map((axis) => {
    const zero = modes.origin[axis] + modes.lengthOffset[axis];
    const { rollsOver } = kindOf(machine.setup.parameters, axis);
    const wrapped = (value: number): number => (rollsOver ? wrapDegrees(value) : value);
    const scale = axis === AXIS.X && modes.isXDiameter ? 2 : 1;
    return {
      name: AXIS_NAMES[axis],
      command: scale * wrapped(destination[axis] - zero),
      actual: scale * wrapped(position[axis] - zero),
      toGo: scale * (destination[axis] - position[axis]),
      machine: wrapped(position[axis]),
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
  if (!isMove(step) || jobs.overrides(step.pace) > 0) return null;
  return panel.feedOverride === 0 && !step.pace.override ? 'feedOverride' : 'spindle';
}
