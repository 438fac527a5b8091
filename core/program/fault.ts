import type { KeyIn, MessageValues } from '#core/messages/catalogue';
import type { ProgramText } from './program-text';

/** Names a fault, and its text in the catalogue. Each dialect maps these to its own numbers. */
export type FaultName = KeyIn<'faults'>;

/** Where a block begins. */
export interface Place {
  readonly program: ProgramText;
  readonly line: number;
  readonly column: number;
}

export interface Finding {
  readonly name: FaultName;
  readonly values?: MessageValues;
  /** The block at fault, where it is not the one being read. */
  readonly place?: Place;
  /** The word at fault, where it is not the whole block. */
  readonly column?: number;
}

/** Thrown when a block cannot be carried out. It ends the run. */
export class ProgramFault extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.name);
    this.finding = finding;
  }
}

export function fault(name: FaultName, values?: MessageValues, column?: number): ProgramFault {
  return new ProgramFault({ name, values, column });
}

export function faultAt(place: Place, name: FaultName, values?: MessageValues): ProgramFault {
  return new ProgramFault({ name, values, place });
}

/** The error to throw on: a fault that does not yet point at a word now points at this column. */
export function pointedAt(column: number, error: unknown): unknown {
  if (!(error instanceof ProgramFault) || error.finding.column !== undefined) return error;
  return new ProgramFault({ ...error.finding, column });
}
