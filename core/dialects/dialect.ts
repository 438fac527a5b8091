import type { Position } from '#core/geometry/axes';
import type { Conditions, SpindleState } from '#core/machine/conditions';
import type { Machine } from '#core/machine/machine';
import type { Action, Sink } from '#core/path/actions';
import type { Diagnostic, Severity } from '#core/program/diagnostic';
import type { Finding, Place } from '#core/program/fault';
import type { ProgramLibrary } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';

/** How things stand when a run begins. It is plain data, and the run changes none of it. */
export interface RunStart {
  readonly machine: Machine;
  readonly conditions: Conditions;
  readonly spindle: SpindleState;
  readonly position: Position;
  /** The same object as `position`, unless radius compensation left the tool beside the path. */
  readonly programmed: Position;
  /** The block-skip switches that are on, as bits 1 to 3. */
  readonly skipSwitches: number;
}

/** What a running program can ask of the control around it. */
export interface Surroundings {
  readonly programs: ProgramLibrary;
  /** The operator may throw them in mid-run. */
  skipSwitches(): number;
}

export interface Interpreter {
  /** Carries out one block, emitting its actions. False once there is none left. */
  step(): boolean;
  /** The block being read, or the last one that was. */
  readonly place: Place;
  /** The blocks carried out so far. */
  readonly blocks: number;
}

export interface Dialect {
  readonly name: string;
  /** The control's own number for a fault, if it has one. */
  readonly errorNumber: (finding: Finding) => string | undefined;
  /** Every block that is wrong whatever the state that it runs in. */
  check(program: ProgramText): Diagnostic[];
  interpret(
    program: ProgramText,
    start: RunStart,
    surroundings: Surroundings,
    out: Sink<Action>,
  ): Interpreter;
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
