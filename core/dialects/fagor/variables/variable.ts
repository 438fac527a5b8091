import type { Axis } from '#core/geometry/axes';
import { unitOn } from '#core/geometry/units';
import { axesOf } from '#core/machine/machine';
import { fault } from '#core/program/fault';
import type { LiveMachine } from '../../dialect';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';

/** One use of a variable. */
export interface Access {
  readonly state: ProgramState;
  readonly modes: Modes;
  /** Up to date only for a variable that waits. */
  readonly live: LiveMachine;
  readonly name: string;
  /** For a variable that ends in an axis's letter. */
  readonly axis: Axis;
  readonly indices: readonly number[];
}

export interface Variable {
  readonly read?: (access: Access) => number;
  readonly write?: (access: Access, value: number) => void;
  /** It exists once for each axis, as ORGX to ORGC do. */
  readonly perAxis?: true;
  readonly index?: 'required' | 'optional';
  /** Its indices are written as words, such as the N and P of GPOSX. */
  readonly indexLetters?: string;
  /** Blocks are not read ahead past it, so that it sees the machine as it really stands. */
  readonly waits?: true | 'toWrite';
  /** Why it cannot be used: the machine lacks the hardware, or we lack the function. */
  readonly missing?: 'hardware' | 'function';
}

export type Variables = Readonly<Record<string, Variable>>;

/** The same definition under each of several names, which are written with blanks between. */
export function each(names: string, variable: Variable): Variables {
  return Object.fromEntries(names.split(' ').map((name) => [name, variable]));
}

/** For what nothing in the simulation ever sets, such as a following error or an override by DNC. */
export const ALWAYS_ZERO: Variable = { read: () => 0 };

export function perAxis(variable: Variable): Variable {
  return { ...variable, perAxis: true };
}

export function waiting(read: (access: Access) => number): Variable {
  return { read, waits: true };
}

/** What one of the active units is worth on the variable's axis. */
export function unitOf({ modes, axis }: Access): number {
  return unitOn(axis, modes.units);
}

export function indexWithin(
  { name, indices: [index = NaN] }: Access,
  least: number,
  most: number,
): number {
  if (!Number.isInteger(index) || index < least || index > most)
    throw fault('index-out-of-range', { name, least, most });
  return index;
}

export function within({ name }: Access, value: number, least: number, most: number): number {
  if (value < least || value > most) throw fault('value-out-of-range', { name, least, most });
  return value;
}

export function wholeWithin(access: Access, value: number, least: number, most: number): number {
  return Math.round(within(access, value, least, most));
}

/** A value that the control only keeps, for the program or the PLC to read back. */
export function stored(
  least: number,
  most: number,
  { count, isLength }: { count?: number; isLength?: true } = {},
): Variable {
  const key = (access: Access): string =>
    count ? `${access.name}${indexWithin(access, 1, count)}` : access.name;
  const unit = (access: Access): number => (isLength ? unitOf(access) : 1);
  return {
    waits: true,
    read: (access) => (access.live.status.registers[key(access)] ?? 0) / unit(access),
    write(access, value) {
      access.live.status.registers[key(access)] = within(access, value, least, most) * unit(access);
    },
  };
}

/** An axis's place, from 1, among those that the machine has. */
export function ordinalOf({ state }: Access, axis: Axis): number {
  return axesOf(state.machine.parameters).indexOf(axis) + 1;
}
