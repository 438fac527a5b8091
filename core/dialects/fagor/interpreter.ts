import type { Action, Sink } from '#core/path/actions';
import type { Place } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import type { Interpreter, RunStart, Surroundings } from '../dialect';
import { endProgram } from './codes/m-codes';
import { runBlock } from './iso-block';
import { Reading } from './reading';
import { ProgramState } from './state';

export class FagorInterpreter implements Interpreter {
  blocks = 0;
  private readonly state: ProgramState;
  private readonly reading: Reading;
  private readonly surroundings: Surroundings;

  constructor(
    program: ProgramText,
    start: RunStart,
    surroundings: Surroundings,
    out: Sink<Action>,
  ) {
    this.state = new ProgramState(program, start, out);
    this.reading = new Reading(program);
    this.surroundings = surroundings;
  }

  get place(): Place {
    return this.reading.lines;
  }

  step(): boolean {
    const { state, reading } = this;
    if (state.hasEnded || !this.findBlock()) return false;
    const { program, line, column, label } = reading.lines;
    state.beginBlock(program, line, column, label);
    runBlock(reading.body(), state);
    this.finishBlock();
    this.blocks++;
    return true;
  }

  private findBlock(): boolean {
    const { lines } = this.reading;
    for (let found = lines.next(); found !== 'end'; found = lines.next()) {
      if (found === 'empty') continue;
      if (lines.skipMarks === 0 || (lines.skipMarks & this.surroundings.skipSwitches()) === 0) {
        return true;
      }
    }
    return false;
  }

  private finishBlock(): void {
    this.state.endBlock();
    if (this.state.hasEnded) endProgram(this.state);
  }
}
