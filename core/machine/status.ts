import { type Position, ZERO } from '#core/geometry/axes';
import { type Spindles, SPINDLES_AT_REST } from './spindles';

/** What a program can find out about the machine, and partly change, besides its position. */
export interface MachineStatus {
  spindles: Spindles;
  isCoolantOn: boolean;
  /** The arithmetic parameters that outlive a run, by number. One that is missing is 0. */
  parameters: Record<number, number>;
  /** Values that are only stored, by name: `I5`, `M5008` and `R20` of the PLC, and a few more. */
  registers: Record<string, number>;
  /** How far each axis has gone in programs. */
  travelled: Position;
  partCount: number;
  /** Of all runs together, and of all since power-on. */
  timerSeconds: number;
  clockSeconds: number;
}

export function blankStatus(): MachineStatus {
  return {
    spindles: SPINDLES_AT_REST,
    isCoolantOn: false,
    parameters: {},
    registers: {},
    travelled: ZERO,
    partCount: 0,
    timerSeconds: 0,
    clockSeconds: 0,
  };
}

export function copyOf(status: MachineStatus): MachineStatus {
  return { ...status, parameters: { ...status.parameters }, registers: { ...status.registers } };
}

/** How the operator has set the panel. */
export interface PanelSettings {
  /** The block-skip switches that are on, as bits 1 to 3. */
  readonly skipSwitches: number;
  /** In per cent. */
  readonly feedOverride: number;
  readonly spindleOverride: number;
  readonly singleBlock: boolean;
  /** The program has not been run since it was chosen. */
  readonly isFirstRun: boolean;
  readonly job: 'program' | 'mdi' | 'homing';
  /** The line at which to begin, with nothing above it read. */
  readonly firstLine?: number;
  /** The tool's centre is to follow the programmed path, whatever the compensation. */
  readonly ignoresRadius?: boolean;
}

export const UNTOUCHED_PANEL: PanelSettings = {
  skipSwitches: 0,
  feedOverride: 100,
  spindleOverride: 100,
  singleBlock: false,
  isFirstRun: true,
  job: 'program',
};
