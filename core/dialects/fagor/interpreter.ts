import type { Action, Sink } from '#core/path/actions';
import type { Place } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import type { Interpreter, Surroundings } from '../dialect';
import type { Agenda } from './flow/flow';
import { needsToolLife } from './functions/tools';
import { runBlock } from './iso-block';
import { Reading } from './reading';
import { ProgramState } from './state';
import { Block } from './syntax/block';
import { bodyOf, bookmarkAt } from './syntax/line-reader';

export class FagorInterpreter implements Interpreter {
  place: Place;
  isWaiting = false;
  private readonly state: ProgramState;
  private readonly reading: Reading;
  /** The block about to be read has waited for the machine already. */
  private hasWaited = false;
  private readonly setParameter = (number: number, value: number): void =>
    this.state.parameters.takeOver(number, value);

  constructor(program: ProgramText, surroundings: Surroundings, out: Sink<Action>) {
    this.reading = new Reading(program, (number, column) =>
      this.state.parameters.get(number, column),
    );
    this.state = new ProgramState(this.reading.lines, surroundings, out);
    this.place = this.reading.lines;
    const { firstLine } = surroundings.panel();
    if (firstLine !== undefined) this.reading.lines.goTo(bookmarkAt(program, firstLine));
  }

  get blocks(): number {
    return this.state.blocks;
  }

  get mFunctions(): number {
    return this.state.mFunctions;
  }

  get localLevels(): number[][] {
    return this.state.parameters.levels.map(({ values }) => [...values]);
  }

  isInside(file: string): boolean {
    return this.state.flow.isRunning(file);
  }

  step(): boolean {
    const { state } = this;
    if (state.hasEnded) return false;
    if (state.stopsReading) state.catchUp();
    for (;;) {
      this.place = this.reading.lines;
      const next = state.flow.next();
      if (next === 'end') {
        if (!this.takeNextPiece()) return false;
      } else if (next === 'block' ? this.runLine() : this.goOnWith(next)) return true;
    }
  }

  /** False if the line is skipped. */
  private runLine(): boolean {
    const { state, reading } = this;
    const { skipMarks, label } = reading.lines;
    if (skipMarks !== 0 && !this.hasWaited && this.isSkipped(skipMarks)) return false;
    this.place = state.beginBlock(reading.lines, label);
    state.surroundings.record?.handOverParameters(state.blocks, this.setParameter);
    const body = reading.body();
    const isIso = body instanceof Block;
    this.hasWaited =
      !this.hasWaited && (isIso ? needsToolLife(body, state) : body.waitsForMachine(state));
    if (this.hasWaited) {
      state.stopsReading = true;
      state.flow.rewind();
    } else {
      if (isIso) runBlock(body, state);
      else body.run(state);
      state.blocks++;
    }
    this.finishBlock('settle');
    return true;
  }

  private isSkipped(marks: number): boolean {
    const { state } = this;
    state.beginBlock(this.reading.lines, null);
    const skipSwitches = state.recall(() => state.surroundings.panel().skipSwitches);
    for (const level of [1, 2, 3].filter((bit) => (marks >> bit) & 1)) {
      state.annotate({
        kind: 'premise',
        name: `BLKSKIP${level}`,
        value: (skipSwitches >> level) & 1,
      });
    }
    state.flow.spend(1);
    return (marks & skipSwitches) !== 0;
  }

  /** False if there is none, for now or for good. */
  private takeNextPiece(): boolean {
    const piece = this.state.surroundings.nextPiece?.();
    this.isWaiting = piece === 'waiting';
    if (piece === undefined || piece === 'waiting') return false;
    this.reading.lines.goTo(bodyOf(piece));
    return true;
  }

  /** False if the work had nothing left to do. */
  private goOnWith({ caller, work }: Agenda): boolean {
    const { state } = this;
    this.place = state.beginBlock(caller, caller.label, caller.block);
    const before = state.modes;
    if (work.next().done) {
      state.flow.finishAgenda();
      if (!state.hasEmitted && !state.hasEnded && state.modes === before) return false;
    }
    this.finishBlock('mark');
    return true;
  }

  private finishBlock(filler: 'settle' | 'mark'): void {
    this.state.endBlock(filler);
    if (this.state.hasEnded) this.state.endProgram();
  }
}
