import { AXES, type Axis, AXIS_NAMES, type Position } from '#core/geometry/axes';
import type { SpindleState } from '#core/machine/conditions';
import { axesOf, type Machine } from '#core/machine/machine';
import type { Action, EventDetail, RadiusCompensation, Sink } from '#core/path/actions';
import type { Source } from '#core/path/moves';
import { fault, type Finding } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';
import type { RunStart } from '../dialect';
import { initialModes, isModes, type Modes, withTableValues } from './modes';

type OpenSource = { -readonly [Field in keyof Source]: Source[Field] };

/** All that blocks read and change as a program is interpreted, well ahead of the machine. */
export class ProgramState {
  machine: Machine;
  modes: Modes;
  /** The programmed point, in machine coordinates and before radius compensation. */
  position: Position;
  spindle: SpindleState;
  /** Set by M02 and M30. */
  hasEnded = false;

  private current: OpenSource;
  private hasEmitted = false;
  private compensation: RadiusCompensation | null = null;
  private readonly presentAxes: number;
  private readonly out: Sink<Action>;

  constructor(program: ProgramText, start: RunStart, out: Sink<Action>) {
    const { machine, conditions } = start;
    this.machine = machine;
    this.modes = isModes(conditions)
      ? withTableValues(machine, conditions)
      : initialModes(machine, conditions);
    this.position = start.programmed;
    this.spindle = start.spindle;
    this.presentAxes = axesOf(machine.parameters).reduce<number>(
      (mask, axis) => mask | (1 << axis),
      0,
    );
    this.out = out;
    this.current = this.beginBlock(program, 1, 1, null);
  }

  get source(): Source {
    return this.current;
  }

  beginBlock(program: ProgramText, line: number, column: number, label: number | null): Source {
    this.hasEmitted = false;
    this.current = { program, line, column, label, conditions: this.modes, target: this.position };
    return this.current;
  }

  /** Records what the block leaves behind, and sees to it that the machine hears of the block. */
  endBlock(): void {
    this.current.conditions = this.modes;
    this.current.target = this.position;
    if (!this.hasEmitted) this.signal({ kind: 'settle' });
  }

  set<Mode extends keyof Modes>(mode: Mode, value: Modes[Mode]): void {
    if (this.modes[mode] !== value) this.modes = { ...this.modes, [mode]: value };
  }

  /** For changes that may select another row of a table. */
  select(changes: Partial<Modes>): void {
    this.modes = withTableValues(this.machine, { ...this.modes, ...changes });
  }

  emit(action: Action): void {
    this.hasEmitted = true;
    this.out.push(action);
  }

  signal(detail: EventDetail): void {
    this.emit({ ...detail, source: this.current });
  }

  warn(finding: Finding, severity: 'warning' | 'note' = 'warning'): void {
    this.out.push({ kind: 'warning', severity, finding, source: this.current });
  }

  changeSpindle(change: Partial<SpindleState>): void {
    this.spindle = { ...this.spindle, ...change };
    this.signal({ kind: 'spindle', change });
  }

  /** Tells the path how far to the left of the next move the tool is to run, if at all. */
  compensate(offset: number | undefined): void {
    const { plane } = this.modes;
    const { compensation } = this;
    if (compensation?.offset === offset && (!compensation || compensation.plane === plane)) return;
    this.compensation = offset === undefined ? null : { offset, plane };
    this.out.push({ kind: 'compensation', setting: this.compensation });
  }

  /** `mask` has a bit for each axis. */
  requireAxes(mask: number, columnOf: (axis: Axis) => number | undefined): void {
    if ((mask & ~this.presentAxes) === 0) return;
    for (const axis of AXES) {
      if ((mask & ~this.presentAxes & (1 << axis)) === 0) continue;
      throw fault('axis-absent', { axis: AXIS_NAMES[axis] }, columnOf(axis));
    }
  }
}
