import type { Source } from '#core/path/moves';
import { fault, faultAt } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Bookmark, LineReader } from '../syntax/line-reader';

const MOST_LEVELS = 15;

/** What a block still has to do after the interpreter's next step. Each `yield` ends a step. */
export type Work = Generator<void, void>;

export interface Section {
  readonly kind: 'subroutine' | 'repeat' | 'program';
  /** A repeat ends after this line. */
  readonly lastLine?: number;
  /** Why it was called, where that must not happen again inside it: `modal`, `T` or `M6`, say. */
  readonly purpose?: string;
}

interface OpenSection extends Section {
  readonly caller: Source;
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
  private readonly state: ProgramState;
  private readonly lines: LineReader;
  private readonly stack: (OpenSection | Agenda)[] = [];
  /** The line about to be read was jumped to, not reached by running the one before it. */
  private hasJumped = false;
  private backwardJumps = 0;
  private actionsBeforeLooping = 0;

  constructor(state: ProgramState, lines: LineReader) {
    this.state = state;
    this.lines = lines;
  }

  /** Whether a section of this kind, or with this purpose, is being run. */
  isInside(purpose: string): boolean {
    return this.stack.some(
      (frame) => frame.kind !== 'agenda' && (frame.purpose === purpose || frame.kind === purpose),
    );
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
    if (this.stack.filter(({ kind }) => kind !== 'agenda').length === MOST_LEVELS) {
      throw fault('nested-too-deep', { most: MOST_LEVELS });
    }
    this.stack.push({ ...section, caller: this.state.source, resume: this.lines.ahead });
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

  countLoop(): void {
    const { actions, surroundings } = this.state;
    if (this.backwardJumps++ === 0) this.actionsBeforeLooping = actions;
    const { loops } = surroundings;
    if (
      this.backwardJumps > loops.backwardJumps ||
      actions - this.actionsBeforeLooping > loops.actions
    ) {
      throw fault('endless-loop', { count: this.backwardJumps - 1 });
    }
  }

  returnFromSubroutine(): void {
    const index = this.stack.findLastIndex(
      ({ kind }) => kind === 'subroutine' || kind === 'program',
    );
    if (this.stack[index]?.kind !== 'subroutine') throw fault('return-outside-subroutine');
    this.stack.length = index + 1;
    this.leave();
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
      if (found === 'empty') continue;
      const call = this.stack.findLast(({ kind }) => kind === 'subroutine' || kind === 'program');
      if (call?.kind === 'subroutine') throw faultAt(call.caller, 'subroutine-without-return');
      if (!call) return 'end';
      this.stack.length = this.stack.indexOf(call) + 1;
      this.leave();
    }
  }

  /** Drops the agenda that `next` gave, once its work is done. */
  finishAgenda(): void {
    this.stack.pop();
  }

  private goTo(bookmark: Bookmark): void {
    this.lines.goTo(bookmark);
    this.hasJumped = true;
  }

  private leave(): void {
    const section = this.stack.pop();
    if (section && section.kind !== 'agenda') this.lines.goTo(section.resume);
    this.hasJumped = false;
  }
}
