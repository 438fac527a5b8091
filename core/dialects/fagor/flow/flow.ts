import type { Call, Source } from '#core/path/moves';
import { fault, faultAt } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Bookmark, LineReader } from '../syntax/line-reader';
import { LoopWatch } from './loop-watch';

const MOST_LEVELS = 15;

/** What a block still has to do after the interpreter's next step. Each `yield` ends a step. */
export type Work = Generator<void, void>;

export interface Section {
  readonly kind: 'subroutine' | 'repeat' | 'program';
  /** A repeat ends after this line. */
  readonly lastLine?: number;
  /** Why it was called, where that must not happen again inside it: `modal`, `T` or `M6`, say. */
  readonly purpose?: string;
  readonly passesLeft?: number;
}

interface OpenSection extends Section {
  readonly caller: Source;
  readonly call: Call;
  readonly resume: Bookmark;
}

export interface Agenda {
  readonly kind: 'agenda';
  readonly caller: Source;
  readonly work: Work;
}

/** The call stack: the sections of program being run, and the blocks that wait on them. */
export class Flow {
  /** What is to be called after every move. */
  modalCall: ((repeats: number) => Work) | undefined;
  innermostCall: Call | null = null;
  private readonly state: ProgramState;
  private readonly lines: LineReader;
  private readonly stack: (OpenSection | Agenda)[] = [];
  /** The line about to be read was jumped to, not reached by running the one before it. */
  private hasJumped = false;
  private readonly loops: LoopWatch;

  constructor(state: ProgramState, lines: LineReader) {
    this.state = state;
    this.lines = lines;
    this.loops = new LoopWatch(state);
  }

  /** Whether a section of this kind, or with this purpose, is being run. */
  isInside(purpose: string): boolean {
    return this.stack.some(
      (frame) => frame.kind !== 'agenda' && (frame.purpose === purpose || frame.kind === purpose),
    );
  }

  /** The innermost call is of a subroutine, not of a whole program. */
  get isInSubroutine(): boolean {
    return this.call?.kind === 'subroutine';
  }

  isRunning(file: string): boolean {
    return [this.state.source, ...this.stack.map(({ caller }) => caller)].some(
      ({ program }) => program.name === file,
    );
  }

  /** Begins the work at once, and goes on with it whenever what it has called is done. */
  schedule(work: Work): void {
    this.stack.push({ kind: 'agenda', caller: this.state.source, work });
    work.next();
  }

  /** Has the interpreter read from `start` until the section ends. */
  *run(section: Section, start: Bookmark): Work {
    if (this.stack.filter((frame) => frame.kind !== 'agenda').length === MOST_LEVELS) {
      throw fault('nested-too-deep', { most: MOST_LEVELS });
    }
    const { kind, lastLine, purpose, passesLeft = 1 } = section;
    const { source: caller, parameters } = this.state;
    const parameterLevel = parameters.levels.length;
    const call = { caller, passesLeft, parameterLevel, isModal: purpose === 'modal' };
    this.stack.push({ kind, lastLine, purpose, caller, call, resume: this.lines.ahead });
    this.innermostCall = call;
    this.goTo(start);
    yield;
  }

  jump(target: Bookmark): void {
    if (target.line <= this.lines.line) this.countLoop();
    this.goTo(target);
  }

  /** The present line is read once more. */
  rewind(): void {
    this.goTo(this.lines.here);
  }

  /** Charges work that emits nothing to the loop budget. */
  spend(effort: number): void {
    this.loops.spend(effort);
  }

  countLoop(): void {
    this.loops.countJumpBack(this.stack);
  }

  returnFromSubroutine(): void {
    const { call } = this;
    if (call?.kind !== 'subroutine') throw fault('return-outside-subroutine');
    this.returnFrom(call);
  }

  /** Moves on to whatever comes next: more of a block's work, a line, or the end. */
  next(): Agenda | 'block' | 'end' {
    for (;;) {
      const top = this.stack.at(-1);
      if (top?.kind === 'agenda') return top;
      if (top?.lastLine === this.lines.line && !this.hasJumped) {
        this.leave();
        continue;
      }
      this.hasJumped = false;
      const found = this.lines.next();
      if (found === 'block') return found;
      if (found === 'empty') {
        this.spend(1);
        continue;
      }
      const { call } = this;
      if (call?.kind === 'subroutine') throw faultAt(call.caller, 'subroutine-without-return');
      if (!call) return 'end';
      this.returnFrom(call);
    }
  }

  /** Drops the agenda that `next` gave, once its work is done. */
  finishAgenda(): void {
    this.stack.pop();
  }

  private get call(): OpenSection | undefined {
    return this.stack.findLast(
      (frame): frame is OpenSection => frame.kind === 'subroutine' || frame.kind === 'program',
    );
  }

  /** Any repeat that is still open inside the call ends with it. */
  private returnFrom(call: OpenSection): void {
    this.stack.length = this.stack.indexOf(call) + 1;
    this.leave();
  }

  private goTo(bookmark: Bookmark): void {
    this.lines.goTo(bookmark);
    this.hasJumped = true;
  }

  private leave(): void {
    const section = this.stack.pop();
    if (section && section.kind !== 'agenda') {
      this.lines.goTo(section.resume);
      this.innermostCall = section.caller.call;
    }
    this.hasJumped = false;
  }
}
