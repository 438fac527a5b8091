import type { Position } from '#core/geometry/axes';
import type { Conditions } from '#core/machine/conditions';
import type { Machine } from '#core/machine/machine';
import type { MachineStatus, PanelSettings } from '#core/machine/status';
import type { Action, Sink } from '#core/path/actions';
import type { Diagnostic, Severity } from '#core/program/diagnostic';
import type { Finding, Place } from '#core/program/fault';
import type { ProgramMemory } from '#core/program/program-memory';
import type { ProgramText } from '#core/program/program-text';
import type { RunRecord } from './run-record';

/** The machine as it stands. It has caught up with the interpreter only after a barrier. */
export interface LiveMachine {
  readonly setup: Machine;
  readonly conditions: Conditions;
  readonly position: Position;
  /** The same object as `position`, unless radius compensation left the tool beside the path. */
  readonly programmed: Position;
  readonly status: MachineStatus;
  readonly cycleSeconds: number;
  readonly programs: ProgramMemory;
  /** Told of each PLC resource that a program reads. */
  notePoll(name: string): void;
}

/** What a running program can ask of the control around it. */
export interface Surroundings {
  readonly machine: LiveMachine;
  /** The operator may change these in mid-run. */
  panel(): PanelSettings;
  now(): Date;
  readonly loops: LoopBudget;
  /** Present for a run that the operator may interrupt and amend. */
  readonly record?: RunRecord;
  /** Asks for annotations among the actions. */
  readonly annotates?: boolean;
  /** Gives the rest of a program that comes in pieces. It may throw a `ProgramFault`. */
  readonly nextPiece?: () => ProgramText | 'waiting' | undefined;
}

/** When a program counts as looping for ever. Only what it repeats is counted, never its length. */
export interface LoopBudget {
  readonly backwardJumps: number;
  /** The work done since the program last got further. An event counts 1, and a move 4. */
  readonly actions: number;
}

export interface Interpreter {
  /** Carries out one block, emitting its actions. False if there is none left. */
  step(): boolean;
  /** There is none only because the next piece of the program has not come yet. */
  readonly isWaiting: boolean;
  /** The block being read, or the last one that was. */
  readonly place: Place;
  /** The blocks and the M functions carried out so far. */
  readonly blocks: number;
  readonly mFunctions: number;
  /** The local parameters of each open call that has its own, the outermost first. */
  readonly localLevels: readonly (readonly number[])[];
  /** Whether it is reading this file, or will return to it. */
  isInside(file: string): boolean;
}

export interface Dialect {
  readonly name: string;
  /** The control's own number for a fault, if it has one. */
  readonly errorNumber: (finding: Finding) => string | undefined;
  /** Every block that is wrong whatever the state that it runs in. */
  check(program: ProgramText): Diagnostic[];
  interpret(program: ProgramText, surroundings: Surroundings, out: Sink<Action>): Interpreter;
}

export function diagnose(
  errorNumber: Dialect['errorNumber'],
  severity: Severity,
  finding: Finding,
  reading: Place,
): Diagnostic {
  const { name, values, place = reading, column = place.column } = finding;
  return {
    severity,
    code: errorNumber(finding) ?? name,
    file: place.program.name,
    line: place.line,
    column,
    message: { key: `faults:${name}`, values },
  };
}
