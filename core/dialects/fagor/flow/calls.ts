import { fault } from '#core/program/fault';
import { readHeader } from '#core/program/header';
import { programFileName } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import type { ProgramState } from '../state';
import { type Bookmark, bodyOf } from '../syntax/line-reader';
import type { Work } from './flow';
import { outlineOf, type Subroutine } from './outline';

export const FIRST_BUILDERS_SUBROUTINE = 10_000;

/** What opening a program takes from the loop budget. */
const OPENING_EFFORT = 10;
const BYTES_PER_EFFORT = 10;

/** Subroutines are known by their number alone, whichever program in memory holds them. */
export class SubroutineDirectory {
  private readonly state: ProgramState;
  private readonly main: ProgramText;
  private readonly found = new Map<number, Bookmark>();

  constructor(state: ProgramState, main: ProgramText) {
    this.state = state;
    this.main = main;
  }

  bodyOf(number: number): Bookmark {
    const body = this.found.get(number) ?? this.search(number);
    this.found.set(number, body);
    return body;
  }

  /** For when a program has been written, and the subroutines may have changed. */
  forget(): void {
    this.found.clear();
  }

  private search(number: number): Bookmark {
    const { programs } = this.state.surroundings.machine;
    const others = programs
      .numbers()
      .flatMap((other) => openProgramNumbered(this.state, other) ?? []);
    const [first, second] = [this.main, ...others.filter(({ name }) => name !== this.main.name)]
      .flatMap((program) => outlineOf(program).subroutines)
      .filter((subroutine) => subroutine.number === number);
    if (!first) throw fault('no-such-subroutine', { number });
    if (second)
      throw fault('subroutine-twice', { number, first: placeOf(first), second: placeOf(second) });
    if (number >= FIRST_BUILDERS_SUBROUTINE && !outlineOf(first.body.program).isBuilders) {
      throw fault('builders-subroutine', { number });
    }
    return first.body;
  }
}

function placeOf({ body, line }: Subroutine): string {
  return `${body.program.name}:${line}`;
}

export function* callSubroutine(
  state: ProgramState,
  number: number,
  purpose?: string,
  passesLeft?: number,
): Work {
  yield* state.flow.run(
    { kind: 'subroutine', purpose, passesLeft },
    state.subroutines.bodyOf(number),
  );
}

export function* runProgram(state: ProgramState, number: number, purpose?: string): Work {
  const program = programNumbered(state, number);
  if (!readHeader(program).attributes.includes('X'))
    throw fault('program-not-executable', { file: program.name });
  yield* state.flow.run({ kind: 'program', purpose }, bodyOf(program));
}

export function programNumbered(state: ProgramState, number: number): ProgramText {
  const program = openProgramNumbered(state, number);
  if (!program) throw fault('no-such-program', { file: programFileName(number) });
  return program;
}

/** A program that is being written is put together, and later outlined, afresh after each change. */
export function openProgramNumbered(state: ProgramState, number: number): ProgramText | undefined {
  const { programs } = state.surroundings.machine;
  const program = programs.open(number);
  const rebuilt = program && programs.isBeingWritten(number) ? program.bytes.length : 0;
  state.flow.spend(OPENING_EFFORT + rebuilt / BYTES_PER_EFFORT);
  return program;
}

/** Every pass after the first counts as a jump back. */
export function* repeatedly(
  state: ProgramState,
  times: number,
  pass: (passesLeft: number) => Work,
): Work {
  for (let count = 0; count < times; count++) {
    if (count > 0) state.flow.countLoop();
    yield* pass(times - count);
  }
}
