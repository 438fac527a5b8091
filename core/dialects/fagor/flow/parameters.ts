import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Work } from './flow';
import { outlineOf } from './outline';

export const LOCAL_COUNT = 26;
const FIRST_BUILDERS = 2000;
const MOST_LEVELS = 6;

/** Local, global, user's and builder's. */
const RANGES = [
  [0, LOCAL_COUNT - 1],
  [100, 299],
  [1000, 1255],
  [FIRST_BUILDERS, 2255],
] as const;

export function checkParameterNumber(number: number, column?: number): void {
  if (
    !Number.isInteger(number) ||
    !RANGES.some(([first, last]) => number >= first && number <= last)
  ) {
    throw fault('no-such-parameter', { number }, column);
  }
}

/** The local parameters of one call. */
export class Locals {
  readonly values = new Array<number>(LOCAL_COUNT).fill(0);
  /** One bit for each that the call gave a value. */
  readonly given: number;

  constructor(values: readonly (readonly [number, number])[]) {
    for (const [number, value] of values) this.values[number] = value;
    this.given = values.reduce((mask, [number]) => mask | (1 << number), 0);
  }
}

/** The arithmetic parameters. Those outside any call's own level outlive the run. */
export class Parameters {
  readonly levels: Locals[] = [];
  private readonly state: ProgramState;
  private readonly lasting = new Float64Array(FIRST_BUILDERS + 256);
  /** The others still hold what earlier programs left in them. */
  private readonly assigned = new Uint8Array(this.lasting.length);

  constructor(state: ProgramState) {
    this.state = state;
    for (const [number, value] of Object.entries(state.surroundings.machine.status.parameters)) {
      this.lasting[Number(number)] = value;
    }
  }

  /** What CALLP reads. */
  get given(): number {
    return this.levels.at(-1)?.given ?? 0;
  }

  get(number: number, column?: number): number {
    const store = this.storeFor(number, column);
    const value = store[number] ?? 0;
    if (column !== undefined && store === this.lasting && this.assigned[number] === 0) {
      this.state.annotate({ kind: 'premise', name: `P${number}`, value });
    }
    return value;
  }

  set(number: number, value: number, column?: number): void {
    const store = this.storeFor(number, column);
    if (store === this.lasting && store[number] !== value)
      this.state.signal({ kind: 'parameter', number, value });
    if (store === this.lasting) this.assigned[number] = 1;
    store[number] = value;
  }

  /** For a value that the machine holds already. */
  takeOver(number: number, value: number): void {
    this.lasting[number] = value;
  }

  /** Does the work on a new level of local parameters. */
  *on(locals: Locals, work: () => Work): Work {
    if (this.levels.length === MOST_LEVELS)
      throw fault('too-many-parameter-levels', { most: MOST_LEVELS });
    this.levels.push(locals);
    yield* work();
    this.levels.pop();
  }

  private storeFor(number: number, column: number | undefined): Record<number, number> {
    checkParameterNumber(number, column);
    if (number < LOCAL_COUNT) return this.levels.at(-1)?.values ?? this.lasting;
    if (number >= FIRST_BUILDERS && !outlineOf(this.state.source.program).isBuilders) {
      throw fault('builders-parameter', { number }, column);
    }
    return this.lasting;
  }
}
