import { fault } from '#core/program/fault';
import { MAX_PROGRAM_NUMBER } from '#core/program/library';
import {
  callSubroutine,
  FIRST_BUILDERS_SUBROUTINE,
  programNumbered,
  repeatedly,
  runProgram,
} from '../flow/calls';
import type { Work } from '../flow/flow';
import { outlineOf } from '../flow/outline';
import { Locals } from '../flow/parameters';
import type { ProgramState } from '../state';
import { MAX_LABEL } from '../syntax/line-reader';
import { type Effect, readAssignments, type StatementKinds } from './effect';
import { constantOf, type ExpressionParser, type Value } from './expression';

const LAST_SUBROUTINE = 2 * FIRST_BUILDERS_SUBROUTINE;

/** The statements that jump, repeat and call. */
export const FLOW_STATEMENTS: StatementKinds = {
  GOTO: { read: jump },
  RPT: { read: repeat, isRepeatable: true },
  SUB: { read: definition },
  RET: { read: () => (state) => state.flow.returnFromSubroutine() },
  CALL: { read: call, isRepeatable: true },
  PCALL: { read: callWithParameters, isRepeatable: true },
  MCALL: { read: modalCall },
  MDOFF: { read: () => (state) => (state.flow.modalCall = undefined) },
  EXEC: { read: execute, waits: true },
  MEXEC: { read: modalExecute, waits: true },
};

export function readLabel(parser: ExpressionParser): Value {
  parser.tokens.expect('N', 'label-expected');
  return parser.whole(0, MAX_LABEL, 'label-expected');
}

export function readProgramNumber(parser: ExpressionParser): Value {
  parser.tokens.expect('P', 'program-number-expected');
  return parser.whole(0, MAX_PROGRAM_NUMBER, 'program-number-expected');
}

/** The hard disk is the same folder as the memory. A program on the PC's side of DNC is out of reach. */
export function takesDevice({ tokens }: ExpressionParser): boolean {
  if (tokens.sees('DNC') || tokens.sees('DNCE')) throw tokens.fault('unsupported-device');
  return tokens.takes('HD');
}

function jump(parser: ExpressionParser): Effect {
  const label = readLabel(parser);
  return (state) => {
    const target = outlineOf(state.source.program).label(label(state));
    if (!target) throw fault('no-such-label', { label: label(state) });
    state.flow.jump(target);
  };
}

function repeat(parser: ExpressionParser): Effect {
  const firstLabel = readLabel(parser);
  parser.tokens.expect(',', 'comma-expected');
  const lastLabel = readLabel(parser);
  const number = parser.tokens.takes(',') ? readProgramNumber(parser) : undefined;
  return (state, repeats) => {
    const outline = outlineOf(
      number ? programNumbered(state, number(state)) : state.source.program,
    );
    const first = outline.label(firstLabel(state));
    if (!first) throw fault('no-such-repeat-label', { label: firstLabel(state) });
    const last = outline.label(lastLabel(state), first);
    if (!last) throw fault('no-repeat-end', { first: firstLabel(state), last: lastLabel(state) });
    const pass = (passesLeft: number): Work =>
      state.flow.run({ kind: 'repeat', lastLine: last.line, passesLeft }, first);
    state.flow.schedule(repeatedly(state, repeats, pass));
  };
}

/** A call goes straight to the body, so a (SUB) that is run has been met on the way, and is skipped. */
function definition({ tokens }: ExpressionParser): Effect {
  const number = tokens.current.kind === 'number' ? constantOf(tokens.current) : NaN;
  if (!Number.isInteger(number) || number > LAST_SUBROUTINE)
    throw tokens.fault('bad-subroutine-number');
  tokens.next();
  return ({ source, flow }) => {
    const after = outlineOf(source.program).subroutines.find(
      ({ line }) => line === source.line,
    )?.after;
    if (flow.isInSubroutine) throw fault('subroutine-runs-into-next', { number });
    if (!after) throw fault('subroutine-never-ends', { number });
    flow.jump(after);
  };
}

function readSubroutineNumber(parser: ExpressionParser): Value {
  return parser.whole(0, LAST_SUBROUTINE, 'bad-subroutine-number');
}

function call(parser: ExpressionParser): Effect {
  const value = readSubroutineNumber(parser);
  return (state, repeats) => {
    const number = value(state);
    state.flow.schedule(
      repeatedly(state, repeats, (left) => callSubroutine(state, number, undefined, left)),
    );
  };
}

/** The values are worked out once, among the caller's parameters. Repeats go on with what is left. */
function readCall(
  parser: ExpressionParser,
): (state: ProgramState, purpose?: string) => (repeats: number) => Work {
  const subroutine = readSubroutineNumber(parser);
  const assignments = parser.tokens.takes(',') ? readAssignments(parser) : [];
  if (assignments.some(({ target }) => target.local === undefined))
    throw fault('local-parameter-expected');
  return (state, purpose) => {
    const number = subroutine(state);
    const values = assignments.map(
      ({ target, value }) => [target.local ?? 0, value(state)] as const,
    );
    return (repeats) =>
      state.parameters.on(new Locals(values), () =>
        repeatedly(state, repeats, (left) => callSubroutine(state, number, purpose, left)),
      );
  };
}

function callWithParameters(parser: ExpressionParser): Effect {
  const prepare = readCall(parser);
  return (state, repeats) => state.flow.schedule(prepare(state)(repeats));
}

function modalCall(parser: ExpressionParser): Effect {
  const prepare = readCall(parser);
  return (state) => {
    if (state.flow.isInside('modal')) throw fault('modal-call-in-modal-call');
    makeModal(state, prepare(state, 'modal'));
  };
}

function readProgram(parser: ExpressionParser): Value {
  const number = readProgramNumber(parser);
  if (parser.tokens.takes(',') && !takesDevice(parser))
    throw parser.tokens.fault('device-expected');
  return number;
}

function execute(parser: ExpressionParser): Effect {
  const number = readProgram(parser);
  return (state) => {
    if (state.flow.isInside('program')) throw fault('exec-in-exec');
    state.flow.schedule(runProgram(state, number(state)));
  };
}

function modalExecute(parser: ExpressionParser): Effect {
  const value = readProgram(parser);
  return (state) => {
    const number = value(state);
    if (state.flow.isInside('modal')) throw fault('mexec-in-modal-call');
    makeModal(state, () => runProgram(state, number, 'modal'));
  };
}

/** It runs once where the tool stands, and from then on after every move. */
function makeModal({ flow }: ProgramState, work: (repeats: number) => Work): void {
  flow.modalCall = work;
  flow.schedule(work(1));
}
