import type { AxisName } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';
import type { ToolChoice } from '#core/machine/conditions';
import type { Call } from '#core/path/moves';
import type { Diagnostic } from '#core/program/diagnostic';

export const SWITCHES = [
  'singleBlock',
  'optionalStop',
  'blockSkip1',
  'blockSkip2',
  'blockSkip3',
] as const;
export type Switches = Readonly<Record<(typeof SWITCHES)[number], boolean>>;

/** How many times faster than life the simulated machine may run a program. */
export const CLOCK_RATES = [1, 10, 100, 1000] as const;
export type ClockRate = (typeof CLOCK_RATES)[number];

/** In the order of their softkeys. */
export const SIMULATION_TYPES = [
  'theoretical',
  'gFunctions',
  'gmstFunctions',
  'mainPlane',
  'rapid',
  'rapidNoSpindle',
] as const;
export type SimulationType = (typeof SIMULATION_TYPES)[number];

export type RunState = 'idle' | 'running' | 'held' | 'alarm';
export type JobKind = 'program' | 'mdi' | 'homing' | 'repositioning';
export type HoldReason =
  'cycleStop' | 'singleBlock' | 'programStop' | 'stopCondition' | InterruptionCause;
/** Why a program has let go of the machine. */
export type InterruptionCause = 'inspection' | 'search' | 'retraction';

/** Millimetres or degrees. All but `machine` are measured from the part zero. */
export interface AxisReadout {
  readonly name: AxisName;
  readonly command: number;
  readonly actual: number;
  readonly toGo: number;
  readonly machine: number;
  readonly homed: boolean;
  readonly followingError: number;
}

export interface ChosenBlock {
  readonly program: number;
  readonly line: number;
  readonly pass: number;
}

/** One level of the call stack. */
export interface CallReadout extends Pick<Call, 'passesLeft' | 'parameterLevel' | 'isModal'> {
  /** The calling block, and the program that is being run for it. */
  readonly text: string;
  readonly program: number | null;
}

/** What stands between an interrupted program and its going on. */
export interface InterruptionReadout {
  readonly displaced: readonly AxisName[];
  readonly plane: readonly AxisName[];
  /** The M, S and T words still to be carried out. */
  readonly pending: readonly string[];
  /** The operator's changes are being taken in. Until that is done the lists above may be wrong. */
  readonly isWorking: boolean;
  readonly trouble: Diagnostic | null;
  readonly skipsCycle: boolean;
}

/** Everything that the panel shows of the control at one moment. */
export interface ControlSnapshot {
  readonly state: RunState;
  readonly job: JobKind | null;
  readonly holdReason: HoldReason | null;
  /** Why a running machine stands still. */
  readonly waitingFor:
    'feedOverride' | 'spindle' | 'dwell' | 'serialLine' | 'plc' | 'search' | null;
  /** While it waits for the PLC: the resources that its loop keeps reading, such as `M12` or `R20`. */
  readonly awaited: readonly string[];
  /** The last run of the selected program reached its end. */
  readonly finished: boolean;
  readonly emergencyStop: boolean;
  /** Its line is 0 when no block is at fault. */
  readonly alarm: Diagnostic | null;
  /** What the program last put on the message line. */
  readonly message: string;

  readonly selectedProgram: number | null;
  /** The block being carried out. In a subroutine, its program may not be the selected one. */
  readonly block: {
    readonly program: number;
    readonly line: number;
    readonly label: number | null;
  } | null;
  /** While a program runs from the serial line: the block under way, and those read after it. */
  readonly lineBlocks: readonly { readonly line: number; readonly text: string }[] | null;
  /** Moves of this run already made, to compare with `Toolpath.moveNumbers`. */
  readonly movesDone: number;
  /** How much of the next move is done. */
  readonly moveFraction: number;
  /** The outermost comes first. */
  readonly calls: readonly CallReadout[];
  /** Of the run under way. */
  readonly simulation: SimulationType | null;
  readonly firstLine: number | null;
  readonly stopCondition: ChosenBlock | null;
  /** Where the selected program was last broken off. */
  readonly interruptedAt: ChosenBlock | null;
  readonly interruption: InterruptionReadout | null;

  readonly units: Units;
  readonly jogUnits: Units;
  readonly axes: readonly AxisReadout[];
  /** In machine coordinates, as `Toolpath.points` has it. */
  readonly toolTip: readonly [number, number, number];
  readonly feed: {
    /** As the program wrote it, in its own units. */
    readonly programmed: number;
    /** mm/min. */
    readonly actual: number;
    readonly override: number;
  };
  readonly spindle: {
    readonly programmed: number;
    readonly actual: number;
    readonly direction: 'clockwise' | 'anticlockwise' | 'stopped';
    readonly override: number;
  };
  readonly tool: number;
  readonly toolOffset: number;
  readonly toolAxis: AxisName;
  /** Fetched, and waiting for M06. */
  readonly nextTool: ToolChoice | null;
  readonly gCodes: readonly string[];
  readonly mCodes: readonly string[];

  readonly partCount: number;
  /** Of the current run, or of the last one until the next begins. */
  readonly cycleSeconds: number;
  /** Of all runs together. */
  readonly timerSeconds: number;

  readonly switches: Switches;
  readonly selector: number;
  readonly handwheelAxis: AxisName | null;
  readonly clockRate: ClockRate;
  /** The latest block comes first. */
  readonly mdiHistory: readonly string[];
}
