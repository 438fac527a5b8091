import { fault, type Place } from '#core/program/fault';
import type { ProgramState } from '../state';

/** A move takes about as long to simulate as this many events. */
const MOVE_EFFORT = 4;

/** Ends a run that has used up its loop budget. Effort is measured in the time of one event. */
export class LoopWatch {
  private readonly state: ProgramState;
  private jumps = 0;
  private silentEffort = 0;
  private effortAtLastProgress = 0;
  /** For each program, the furthest line that was under way at any jump back. */
  private readonly furthest = new Map<string, number>();

  constructor(state: ProgramState) {
    this.state = state;
  }

  /** For work that emits nothing. */
  spend(effort: number): void {
    this.silentEffort += effort;
  }

  /** A long stretch of plain blocks between two loops is progress, and is not held against them. */
  countJumpBack(stack: readonly { readonly caller: Place }[]): void {
    const { actions, events, source, surroundings } = this.state;
    const effort = MOVE_EFFORT * (actions - events) + events + this.silentEffort;
    this.notePlace(source, effort);
    for (const { caller } of stack) this.notePlace(caller, effort);
    const { loops } = surroundings;
    if (++this.jumps > loops.backwardJumps || effort - this.effortAtLastProgress > loops.actions) {
      throw fault('endless-loop', { count: this.jumps - 1 });
    }
  }

  private notePlace({ program, line }: Place, effort: number): void {
    if (line <= (this.furthest.get(program.name) ?? 0)) return;
    this.furthest.set(program.name, line);
    this.effortAtLastProgress = effort;
  }
}
