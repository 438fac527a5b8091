import { listedGCodes } from '#core/dialects/fagor/codes/g-codes';
import { activeMCodes } from '#core/dialects/fagor/codes/m-codes';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { AXIS, AXIS_NAMES, type Position, ZERO } from '#core/geometry/axes';
import { millimetresPer, wrapDegrees } from '#core/geometry/units';
import { axesOf, axisParameters, gearSpeeds, kindOf } from '#core/machine/machine';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import { feedOverrideOf, spindleSpeedOf } from './overrides';
import type { ControlParts } from './parts';
import type { AxisReadout, ControlSnapshot } from './protocol/snapshot';
import { readRun } from './run-readout';

/** The screen leaves out the M codes that only switch something off. */
const UNLISTED_M_CODES = [5, 9];

/** How far an axis lags at its rapid feed, in mm: MAXVOLT over PROGAIN, as they are delivered. */
const LAG_AT_RAPID = 9.5;

/** What the screen shows of a machine, whatever drives it. */
export interface MachineReading extends Pick<
  ControlSnapshot,
  'units' | 'axes' | 'tool' | 'toolOffset' | 'nextTool' | 'gCodes' | 'mCodes' | 'message'
> {
  readonly feed: Pick<ControlSnapshot['feed'], 'programmed'>;
  readonly spindle: Pick<ControlSnapshot['spindle'], 'programmed' | 'direction'>;
}

export function readMachine(
  machine: SimulatedMachine,
  destination = machine.position,
  velocity = ZERO,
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
    axes: axisReadouts(machine, destination, velocity),
    feed: { programmed: feeds[modes.feedMode] },
    spindle: { programmed: spindle.speed, direction: spindle.direction },
    tool: modes.tool,
    toolOffset: modes.toolOffset,
    nextTool: modes.nextTool,
    gCodes: listedGCodes(modes),
    mCodes: activeMCodes(modes, status)
      .filter((code) => !UNLISTED_M_CODES.includes(code) && (code < 41 || code > 44 || hasGears))
      .map((code) => codeName('M', code)),
  };
}

/** Puts the control's state into the terms in which the screen shows it. */
export function readOut(parts: ControlParts): ControlSnapshot {
  const { panel, jobs, jog } = parts;
  const { execution, shownMachine: machine } = jobs;
  const { modes, position, status } = machine;
  const destination = execution?.destination ?? jobs.program?.interruption?.standing.point.position;
  const reading = readMachine(machine, destination, execution?.velocity ?? jog.velocity);
  const spindleOverride = execution?.isThreading ? 100 : panel.spindleOverride;
  return {
    ...reading,
    ...readRun(parts),
    state: jobs.state,
    job: jobs.kind ?? null,
    holdReason: jobs.holdReason ?? null,
    finished: jobs.isFinished,
    emergencyStop: panel.isEmergencyPressed,
    alarm: jobs.alarm ?? null,
    selectedProgram: panel.selectedProgram,
    movesDone: jobs.movesDone,
    toolAxis: AXIS_NAMES[modes.toolAxis],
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

function axisReadouts(
  machine: SimulatedMachine,
  destination: Position,
  velocity: Position,
): AxisReadout[] {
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
      followingError:
        (LAG_AT_RAPID * 60 * velocity[axis]) /
        axisParameters(machine.setup.parameters, axis).rapidFeed,
      homed: machine.homed.has(axis),
    };
  });
}
