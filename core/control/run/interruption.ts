import { initialModes } from '#core/dialects/fagor/modes';
import type { Amendment } from '#core/dialects/run-record';
import type { SpindleName } from '#core/machine/spindles';
import type { EventDetail } from '#core/path/actions';
import { controlError, type Diagnostic } from '#core/program/diagnostic';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';
import type { InterruptionCause } from '../protocol/snapshot';
import {
  amendmentBetween,
  changesNothing,
  isSameTool,
  type Settings,
  settingsOf,
} from './amendment';
import { type Goal, Search } from './search';
import { type Standing, standingAfter } from './standing';
import type { Homeward } from './way-back';

const SPINDLES: readonly SpindleName[] = ['main', 'second', 'live'];

/** A run that has let go of the machine. It keeps up with what the operator changes meanwhile. */
export class Interruption {
  /** Why the run cannot take in the changes as they stand. */
  trouble: Diagnostic | undefined;
  /** After a search, the program's spindle speed and coolant have yet to be set. */
  private owesFunctions: boolean;
  private readonly before: Settings;
  private amended: Standing | undefined;
  private search: Search | undefined;
  /** What is to become of the cycle that was under way. */
  private cycle: 'finish' | 'repeat' | 'skip' = 'finish';
  /** The changes that `amended` and `trouble` are for, as text to compare. */
  private takenIn = '';

  constructor(
    private readonly machine: SimulatedMachine,
    private readonly original: Standing,
    readonly cause: InterruptionCause,
  ) {
    machine.bookToolLife();
    this.before = settingsOf(machine);
    this.owesFunctions = cause === 'search';
    this.freeMachine();
  }

  get standing(): Standing {
    return this.amended ?? this.original;
  }

  get isWorking(): boolean {
    return this.search !== undefined;
  }

  get skipsCycle(): boolean {
    return this.cycle === 'skip';
  }

  get homeward(): Homeward {
    const { point } = this.standing;
    const changesTool = !isSameTool(point.conditions, this.machine.conditions);
    return { point, changesTool, functions: this.functions() };
  }

  /** MDI must not run under the program's G91, compensation or cycle. */
  freeMachine(): void {
    const { setup, modes } = this.machine;
    const { units, plane, planeCode, toolAxis, lengthOffset, compensatesLength } = modes;
    const kept = { units, plane, planeCode, toolAxis, lengthOffset, compensatesLength };
    this.machine.conditions = { ...initialModes(setup, modes), ...kept };
  }

  functionsDone(): void {
    this.owesFunctions = false;
  }

  setCycle(cycle: 'repeat' | 'skip'): void {
    this.cycle = cycle;
  }

  /** To be called whenever anything may have changed. */
  review(): void {
    const { before, machine, original, cycle } = this;
    const { subject, execution, point } = original;
    const amendment = amendmentBetween(
      before,
      settingsOf(machine),
      point.conditions,
      execution.lastBlock,
    );
    const description =
      changesNothing(amendment) && cycle === 'finish' ? '' : JSON.stringify([amendment, cycle]);
    if (description === this.takenIn) return;
    this.takenIn = description;
    this.amended = this.search = this.trouble = undefined;
    if (description === '') return;
    if (subject.isRepeatable)
      this.search = new Search(subject.again(amendment), this.goalFor(amendment));
    else this.trouble = controlError('control:line-cannot-amend');
  }

  advance(): void {
    const { search, original } = this;
    const found = search?.advance() ?? 'searching';
    if (!search || found === 'searching') return;
    this.search = undefined;
    const { fault } = search.subject.run;
    const isSamePlace =
      this.skipsCycle || search.tracker.block === original.execution.tracker.block;
    if (found === 'missed' || !isSamePlace) {
      this.trouble = fault ?? controlError('control:place-lost');
      return;
    }
    this.amended = standingAfter(search, found, this.machine);
  }

  /** With another radius a pocket's passes lie elsewhere, so it is begun again. */
  private goalFor({ rows, oldTool, newTool }: Amendment): Goal {
    const { tracker, step, fraction } = this.original.execution;
    const { waypoint, steps, arcs } = tracker;
    if (this.skipsCycle) return { kind: 'pastPart', waypoint };
    const isPocket = step?.source.cycle?.followsRadius;
    const changesTool =
      !isSameTool(oldTool, newTool) || rows.some(({ table }) => table === 'toolOffsets');
    if (!step || this.cycle === 'repeat' || (isPocket && changesTool))
      return { kind: 'part', waypoint };
    return { kind: 'part', waypoint, headway: { steps, arcs, fraction, kind: step.kind } };
  }

  /** A speed that the operator has set is kept, but the spindle turns the program's way again. */
  private functions(): EventDetail[] {
    const { spindles, isCoolantOn } = this.standing;
    const { status } = this.machine;
    const functions = SPINDLES.flatMap((spindle): EventDetail[] => {
      const [wanted, present] = [spindles[spindle], status.spindles[spindle]];
      const { direction, angle } = wanted;
      const change = this.owesFunctions ? wanted : { direction, angle };
      const isSo = JSON.stringify({ ...present, ...change }) === JSON.stringify(present);
      const mayStay = !this.owesFunctions && direction === 'stopped' && angle === null;
      return isSo || mayStay ? [] : [{ kind: 'spindle', spindle, change }];
    });
    if (this.owesFunctions && isCoolantOn !== status.isCoolantOn)
      functions.push({ kind: 'coolant', isOn: isCoolantOn });
    return functions;
  }
}
