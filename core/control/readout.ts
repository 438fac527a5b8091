import { listedGCodes } from '#core/dialects/fagor/codes/g-codes';
import { activeMCodes } from '#core/dialects/fagor/codes/m-codes';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { AXIS, AXIS_NAMES, type Position } from '#core/geometry/axes';
import { millimetresPer, wrapDegrees } from '#core/geometry/units';
import { axesOf, gearSpeeds, kindOf } from '#core/machine/machine';
import { isMove } from '#core/path/actions';
import { programNumberIn } from '#core/program/library';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { Jobs } from './jobs';
import { feedOverrideOf, spindleSpeedOf } from './overrides';
import type { ControlParts } from './parts';
import type { AxisReadout, ControlSnapshot } from './protocol/snapshot';

/** The screen leaves out the M codes that only switch something off. */
const UNLISTED_M_CODES = [5, 9];

const LINE_BLOCKS_SHOWN = 17;

/** What the screen shows of a machine, whatever drives it. */
export interface MachineReading extends Pick<
  ControlSnapshot,
  'units' | 'axes' | 'tool' | 'toolOffset' | 'gCodes' | 'mCodes' | 'message'
> {
  readonly feed: Pick<ControlSnapshot['feed'], 'programmed'>;
  readonly spindle: Pick<ControlSnapshot['spindle'], 'programmed' | 'direction'>;
}

export function readMachine(
  machine: SimulatedMachine,
  destination = machine.position,
): MachineReading {
  const { modes, status } = machine;
  const spindle = status.spindles[modes.spindle];
  const unit = millimetresPer(modes.units);
  const feeds = {
    32: modes.inverseTime,
    94: modes.feedPerMinute / unit,
    95: modes.feedPerRevolution / unit,
  };
  const hasGears = new Set(gearSpeeds(machine.setup.parameters)).size > 1;
  return {
    message: machine.message,
    units: modes.units,
    axes: axisReadouts(machine, destination),
    feed: { programmed: feeds[modes.feedMode] },
    spindle: { programmed: spindle.speed, direction: spindle.direction },
    tool: modes.tool,
    toolOffset: modes.toolOffset,
    gCodes: listedGCodes(modes),
    mCodes: activeMCodes(modes, status)
      .filter((code) => !UNLISTED_M_CODES.includes(code) && (code < 41 || code > 44 || hasGears))
      .map((code) => codeName('M', code)),
  };
}

/** Puts the control's state into the terms in which the screen shows it. */
export function readOut(parts: ControlParts): ControlSnapshot {
  const { machine, panel, jobs, jog } = parts;
  const { modes, position, status } = machine;
  const execution = jobs.job?.execution;
  const reading = readMachine(machine, execution?.destination);
  const spindleOverride = execution?.isThreading ? 100 : panel.spindleOverride;
  return {
    ...reading,
    state: jobs.state,
    job: jobs.job?.kind ?? null,
    holdReason: jobs.holdReason ?? null,
    waitingFor: waitingFor(parts),
    awaited: [],
    finished: jobs.isFinished,
    emergencyStop: panel.isEmergencyPressed,
    alarm: jobs.alarm ?? null,
    selectedProgram: panel.selectedProgram,
    block: currentBlock(jobs),
    lineBlocks: lineBlocks(jobs),
    movesDone: jobs.movesDone,
    jogUnits: jog.units,
    toolTip: [position[AXIS.X], position[AXIS.Y], position[AXIS.Z] - modes.toolLength],
    feed: {
      ...reading.feed,
      actual: 60 * (execution?.speed ?? jog.speed),
      override: feedOverrideOf(machine, panel),
    },
    spindle: {
      ...reading.spindle,
      actual: spindleSpeedOf(machine, spindleOverride),
      override: modes.spindleOverrides[modes.spindle] || spindleOverride,
    },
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

function axisReadouts(machine: SimulatedMachine, destination: Position): AxisReadout[] {
  const { position, modes } = machine;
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

function lineBlocks({ job }: Jobs): ControlSnapshot['lineBlocks'] {
  if (!job?.feed) return null;
  const byLine = new Map(
    job.execution.sourcesAhead
      .filter(({ program }) => program.isPiece)
      .map((source) => [source.line, source.program]),
  );
  return [...byLine]
    .slice(0, LINE_BLOCKS_SHOWN)
    .map(([line, program]) => ({ line, text: program.line(line - program.firstLine + 1) }));
}

function blockAt(file: string, line: number, label: number | null): ControlSnapshot['block'] {
  const program = programNumberIn(file);
  return program === undefined ? null : { program, line, label };
}

function waitingFor({ jobs, panel }: ControlParts): ControlSnapshot['waitingFor'] {
  const step = jobs.job?.execution.step;
  if (jobs.state !== 'running') return null;
  if (!step) return jobs.job?.execution.run.isWaiting ? 'serialLine' : null;
  if (step.kind === 'dwell') return 'dwell';
  if (!isMove(step) || jobs.overrides(step.pace) > 0) return null;
  return panel.feedOverride === 0 && !step.pace.override ? 'feedOverride' : 'spindle';
}
