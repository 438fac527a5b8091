import { gearSpeeds } from '#core/machine/machine';
import { turning } from '#core/machine/spindles';
import type { MachineStatus } from '#core/machine/status';
import { fault } from '#core/program/fault';
import { changeTool } from '../functions/tools';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';

/** `argument` is the S that follows M19 or M45. */
type MCode = (state: ProgramState, argument: number | undefined) => void;

/** The M codes that mean something to the control itself. The rest go to the machine's PLC. */
export const M_CODES: ReadonlyMap<number, MCode> = new Map<number, MCode>([
  [0, (state) => state.signal({ kind: 'stop', optional: false })],
  [1, (state) => state.signal({ kind: 'stop', optional: true })],
  [2, end],
  [3, (state) => state.changeSpindle(turning('clockwise'))],
  [4, (state) => state.changeSpindle(turning('anticlockwise'))],
  [5, (state) => state.changeSpindle(turning('stopped'))],
  [6, changeTool],
  [8, (state) => state.signal({ kind: 'coolant', isOn: true })],
  [9, (state) => state.signal({ kind: 'coolant', isOn: false })],
  [19, orient],
  [30, end],
  [41, engage(1)],
  [42, engage(2)],
  [43, engage(3)],
  [44, engage(4)],
  [45, driveLiveTool],
]);

function end(state: ProgramState): void {
  state.hasEnded = true;
}

function orient(state: ProgramState, angle = 0): void {
  const { changesGearItself } = state.machine.parameters.spindle;
  if (state.spindle.gear === 0 && !changesGearItself) throw fault('orienting-without-gear');
  state.changeSpindle({ direction: 'stopped', angle });
}

/** A speed beyond the new gear falls to the gear's top. */
function engage(gear: number): MCode {
  return (state) => {
    if (state.modes.areSpindlesLocked) throw fault('gear-change-while-locked');
    const top = gearSpeeds(state.machine.parameters)[gear - 1] ?? 0;
    state.changeSpindle(state.spindle.speed > top ? { gear, speed: top } : { gear });
  };
}

/** The sign of S gives the direction. */
function driveLiveTool(state: ProgramState, speed = 0): void {
  const way = speed < 0 ? 'anticlockwise' : 'clockwise';
  state.changeSpindle({ direction: speed === 0 ? 'stopped' : way, speed: Math.abs(speed) }, 'live');
}

/** Those whose effect lasts, in order. */
export function activeMCodes(modes: Modes, { spindles, isCoolantOn }: MachineStatus): number[] {
  const { direction, angle, gear } = spindles[modes.spindle];
  const stopped = angle === null ? 5 : 19;
  return [
    { clockwise: 3, anticlockwise: 4, stopped }[direction],
    isCoolantOn ? 8 : 9,
    ...(gear === 0 ? [] : [40 + gear]),
    ...(spindles.live.direction === 'stopped' ? [] : [45]),
  ].sort((a, b) => a - b);
}
