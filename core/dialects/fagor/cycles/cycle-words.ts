import type { Stepping } from '#core/cycles/steps';
import type { Stylus } from '#core/cycles/stylus';
import { fault, type ProgramFault } from '#core/program/fault';
import type { CannedCycle } from '../modes';
import { feedPace } from '../moves/pace';
import type { ProgramState } from '../state';
import type { WordForm } from '../syntax/block';
import { codeName } from '../syntax/words';

/** One machining of a cycle. Its stylus stands on the reference plane. */
export interface Operation {
  readonly stylus: Stylus;
  readonly words: CycleWords;
  readonly state: ProgramState;
  /** In mm from the reference plane: down to the bottom, and up to where the tool ends. */
  readonly depth: number;
  readonly exitHeight: number;
  /** The height above the reference plane of a part coordinate on the tool axis. */
  readonly heightOf: (coordinate: number) => number;
}

export interface Cycle {
  readonly form: WordForm;
  readonly operate: (operation: Operation) => void;
}

/** Reads the active cycle's parameters in the terms that the geometry takes. */
export class CycleWords {
  private readonly cycle: CannedCycle;
  private readonly state: ProgramState;

  constructor(cycle: CannedCycle, state: ProgramState) {
    this.cycle = cycle;
    this.state = state;
  }

  number(letter: string): number | undefined {
    return this.cycle.words[letter];
  }

  whole(letter: string, least: number, most: number): number | undefined {
    const value = this.number(letter);
    if (value !== undefined && (!Number.isInteger(value) || value < least || value > most)) {
      throw fault('cycle-parameter-range', { ...this.about(letter), least, most });
    }
    return value;
  }

  /** In mm. */
  length(letter: string): number | undefined {
    const value = this.number(letter);
    return value === undefined ? undefined : value * this.cycle.unit;
  }

  /** For the parameters of which a 0 means the same as leaving them out. */
  factorOr(letter: string, otherwise: number): number {
    const value = this.number(letter) ?? 0;
    return value === 0 ? otherwise : value;
  }

  lengthOr(letter: string, otherwise: number): number {
    return this.factorOr(letter, otherwise / this.cycle.unit) * this.cycle.unit;
  }

  /** A length that may be left out, but may not be 0. */
  step(letter: string): number | undefined {
    if (this.number(letter) === 0) throw this.zero(letter);
    return this.length(letter);
  }

  /** A length that the cycle cannot do without. */
  size(letter: string): number {
    const value = this.step(letter);
    if (value === undefined) throw fault('cycle-parameter-missing', this.about(letter));
    return value;
  }

  /** A positive step is evened out, and a negative one is taken as it is. */
  stepping(letter: string, otherwise?: number): Stepping {
    const size = otherwise === undefined ? this.size(letter) : (this.step(letter) ?? otherwise);
    return { size: Math.abs(size), isEven: size > 0 };
  }

  /** K counts hundredths. */
  dwell(): number {
    return (this.whole('K', 0, 99_999) ?? 0) / 100;
  }

  /** In mm/min. A feed of 0 counts as left out. */
  feed(letter: string): number | undefined {
    const value = this.length(letter);
    return value ? feedPace(this.state, value).feed : undefined;
  }

  about(letter: string): { code: string; letter: string } {
    return { code: codeName('G', this.cycle.code), letter };
  }

  private zero(letter: string): ProgramFault {
    return fault('cycle-parameter-zero', this.about(letter));
  }
}
