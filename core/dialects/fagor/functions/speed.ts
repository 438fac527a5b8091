import { gearSpeeds } from '#core/machine/machine';
import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { codeName } from '../syntax/words';
import { callFor, subroutineOf } from './m-functions';

/** M41 engages the first gear. */
const CODE_BEFORE_GEARS = 40;

/** Carries out a block's S, changing gear for it if the machine does that by itself. */
export function setSpeed(block: Block, state: ProgramState, asked: number): void {
  const { modes, machine, spindle } = state;
  const column = block.words.column('S');
  const tops = gearSpeeds(machine.parameters);
  // Synchronised spindles cannot change gear, so they turn as fast as the one engaged allows.
  const lockedTop = modes.areSpindlesLocked ? tops[spindle.gear - 1] : undefined;
  const speed = Math.min(
    asked,
    modes.speedLimits[modes.spindle] || Infinity,
    lockedTop ?? Infinity,
  );
  const named = [1, 2, 3, 4].find((gear) => block.mCodes.has(CODE_BEFORE_GEARS + gear));
  const isAutomatic =
    named === undefined && lockedTop === undefined && machine.parameters.spindle.changesGearItself;
  const gear = isAutomatic ? gearFor(speed, tops, spindle.gear) : (named ?? spindle.gear);

  const most = tops[gear - 1];
  if (most === undefined) throw fault('no-gear-engaged', {}, column);
  if (speed > most) throw fault('speed-too-high', { most }, column);
  const code = CODE_BEFORE_GEARS + gear;
  if (!isAutomatic || gear === spindle.gear) state.changeSpindle({ speed });
  else if (subroutineOf(state, code) === 0) state.changeSpindle({ speed, gear });
  else if (!block.holdsOnly('S'))
    throw fault('speed-not-alone', { code: codeName('M', code) }, column);
  else state.flow.schedule(callFor(state, code, () => state.changeSpindle({ speed, gear })));
}

/** The lowest that reaches the speed, or else the fastest. The one engaged stays if it is as good. */
function gearFor(speed: number, tops: readonly number[], engaged: number): number {
  const top = tops.find((most) => speed <= most) ?? Math.max(...tops);
  return tops[engaged - 1] === top ? engaged : tops.indexOf(top) + 1;
}
