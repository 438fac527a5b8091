import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import { written } from '../syntax/written';
import { constantOf, type ExpressionParser, type Target, type Value } from './expression';

/** What a statement does when it is run. `repeats` is the count after its closing bracket. */
export type Effect = (state: ProgramState, repeats: number) => void;

export interface StatementKind {
  /** Reads what follows the keyword. */
  readonly read: (parser: ExpressionParser) => Effect;
  readonly isRepeatable?: true;
  /** Blocks are not read ahead past it. */
  readonly waits?: true;
}

export type StatementKinds = Readonly<Record<string, StatementKind>>;

export interface Assignment {
  readonly target: Target;
  readonly value: Value;
}

const MOST_ASSIGNMENTS = 26;

/** One or more, with commas between. */
export function readAssignments(parser: ExpressionParser): Assignment[] {
  const assignments = [readAssignment(parser)];
  while (parser.tokens.takes(',')) assignments.push(readAssignment(parser));
  const targets = new Set(assignments.map(({ target }) => target.name));
  if (targets.size > MOST_ASSIGNMENTS)
    throw fault('too-many-assignments', { most: MOST_ASSIGNMENTS });
  return assignments;
}

/** A local parameter named by its letter may take a constant without the equals sign: `A-2.5`. */
function readAssignment(parser: ExpressionParser): Assignment {
  const { tokens } = parser;
  const { text, kind } = tokens.current;
  const target = parser.target();
  if (!target) throw tokens.fault(tokens.sees('ELSE') ? 'else-without-if' : 'statement-expected');
  if (tokens.takes('=')) return { target, value: parser.value() };

  const sign = tokens.takes('-') ? -1 : 1;
  if (sign === 1) tokens.takes('+');
  const isLetter = kind === 'word' && text.length === 1 && text !== 'P';
  if (!isLetter || tokens.current.kind !== 'number') throw tokens.fault('equals-expected');
  const constant = sign * constantOf(tokens.next());
  return { target, value: () => constant };
}

/** A text in quotes, in which `?P100` stands for the parameter's value. */
export function readText(parser: ExpressionParser): (state: ProgramState) => string {
  const { tokens } = parser;
  if (tokens.current.kind !== 'text') throw tokens.fault('text-expected');
  const { text } = tokens.next();
  return (state) => withMarkedValues(text, state);
}

export function withMarkedValues(text: string, { parameters }: ProgramState): string {
  return text.replace(/\?\s*P(\d+)/gi, (_, number) => written(parameters.get(Number(number))));
}
