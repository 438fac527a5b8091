import type { Units } from '#core/geometry/units';
import type { SpindleParameters } from '#core/machine/parameters';
import type { PanelSettings } from '#core/machine/status';
import { MDI_HISTORY_LENGTH, type Memory } from './memory';
import type { ClockRate, SimulationType, Switches } from './protocol/snapshot';
import type { BreakOff } from './run/break-off';
import type { Arrival } from './run/tracker';
import { feedOverrideAt, FULL_FEED_POSITION } from './selector';

/** Where the operator has left the switches and knobs, and what they last chose and typed. */
export class OperatorPanel {
  selector = FULL_FEED_POSITION;
  spindleOverride = 100;
  clockRate: ClockRate = 1;
  /** Until the operator chooses, jogging is in the units now active. */
  jogUnits: Units | undefined;
  isEmergencyPressed = false;
  switches: Switches = {
    singleBlock: false,
    optionalStop: false,
    blockSkip1: false,
    blockSkip2: false,
    blockSkip3: false,
  };

  selectedProgram: number | null;
  isFirstRun = true;
  /** These two hold for one run. */
  firstLine: number | null = null;
  stopCondition: Arrival | null = null;
  /** Where the last run of the selected program was broken off. */
  interruptedAt: BreakOff | null;
  /** How the selected program was last chosen or started, which its picture follows. */
  simulation: SimulationType | undefined;
  /** The latest block comes first. */
  mdiHistory: readonly string[];

  constructor({ selectedProgram, mdiHistory, interruptedAt }: Memory) {
    this.interruptedAt = interruptedAt;
    this.selectedProgram = selectedProgram;
    this.mdiHistory = mdiHistory;
  }

  get feedOverride(): number {
    return feedOverrideAt(this.selector);
  }

  settings(job: PanelSettings['job']): PanelSettings {
    const { blockSkip1, blockSkip2, blockSkip3, singleBlock } = this.switches;
    const { feedOverride, spindleOverride, isFirstRun } = this;
    const skipSwitches =
      (Number(blockSkip1) << 1) | (Number(blockSkip2) << 2) | (Number(blockSkip3) << 3);
    return { skipSwitches, feedOverride, spindleOverride, singleBlock, isFirstRun, job };
  }

  /** The settings that are fixed when a run begins. */
  outset(
    simulation: SimulationType | undefined,
  ): Pick<PanelSettings, 'firstLine' | 'ignoresRadius'> {
    return { firstLine: this.firstLine ?? undefined, ignoresRadius: simulation === 'theoretical' };
  }

  rememberBlock(block: string): void {
    const others = this.mdiHistory.filter((earlier) => earlier !== block);
    this.mdiHistory = [block, ...others].slice(0, MDI_HISTORY_LENGTH);
  }

  stepSpindleOverride(steps: number, spindle: SpindleParameters): void {
    const wanted = this.spindleOverride + steps * spindle.overrideStep;
    this.spindleOverride = Math.min(spindle.mostOverride, Math.max(spindle.leastOverride, wanted));
  }
}
