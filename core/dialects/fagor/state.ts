import { AXES, type Axis, AXIS_NAMES, maskOfAxes, type Position } from '#core/geometry/axes';
import { axesOf, kindOf, type Machine } from '#core/machine/machine';
import {
  type SpindleName,
  type Spindles,
  type SpindleState,
  withChange,
} from '#core/machine/spindles';
import { rowOf, type TableEntry, type Tables, withEntry } from '#core/machine/tables';
import type { Action, EventDetail, Sink } from '#core/path/actions';
import type { Annotation } from '#core/path/annotations';
import type { CycleRun, Move, Source } from '#core/path/moves';
import { fault, type Finding, type Place } from '#core/program/fault';
import type { Surroundings } from '../dialect';
import { SubroutineDirectory } from './flow/calls';
import { Flow } from './flow/flow';
import { Parameters } from './flow/parameters';
import { initialModes, isModes, type Modes, withTableValues } from './modes';
import { PathLink } from './path-link';
import type { LineReader } from './syntax/line-reader';

type OpenSource = { -readonly [Field in keyof Source]: Source[Field] };

/** What a copy of the modes takes from the loop budget. */
const MODE_CHANGE_EFFORT = 12;

function withTables(machine: Machine, tables: Tables): Machine {
  return tables === machine.tables ? machine : { ...machine, tables };
}

/** All that blocks read and change as a program is interpreted, well ahead of the machine. */
export class ProgramState {
  readonly surroundings: Surroundings;
  readonly annotates: boolean;
  readonly path: PathLink;
  readonly flow: Flow;
  readonly subroutines: SubroutineDirectory;
  readonly parameters: Parameters;
  /** A copy, which holds what the program has written to the tables so far. */
  machine: Machine;
  /** The programmed point, in machine coordinates and before radius compensation. */
  position: Position;
  spindles: Spindles;
  /** The last move that went anywhere in its plane. */
  lastMove: Move | undefined;
  /** The kind of thread that the last move cut, if it cut one. */
  lastThread: 'constant' | 'variable' | undefined;
  /** What a builder's subroutine can ask about the T or the M45 that called it. */
  toolBeingFetched = 0;
  liveToolSpeed = 0;
  /** Those carried out so far. */
  blocks = 0;
  mFunctions = 0;
  /** The label of the last block that had one. */
  lastLabel = -1;
  /** The end of the block is to be a barrier. */
  stopsReading = false;
  /** Set by M02 and M30. */
  hasEnded = false;
  /** The actions emitted so far, in all and before this block. */
  actions = 0;
  private actionsBeforeBlock = 0;
  /** Those of them that were signalled, and so were no moves. */
  events = 0;
  /** Each of these has a bit for each axis. */
  readonly presentAxes: number;
  readonly unusualAxes: number;

  private activeModes: Modes;
  private current: OpenSource;
  private readonly out: Sink<Action>;

  constructor(lines: LineReader, surroundings: Surroundings, out: Sink<Action>) {
    const { setup, conditions, programmed, status } = surroundings.machine;
    const axes = axesOf(setup.parameters);
    this.surroundings = surroundings;
    this.annotates = surroundings.annotates ?? false;
    this.out = out;
    this.path = new PathLink(this, out);
    this.flow = new Flow(this, lines);
    this.subroutines = new SubroutineDirectory(this, lines.program);
    this.parameters = new Parameters(this);
    this.machine = setup;
    this.activeModes = isModes(conditions) ? conditions : initialModes(setup, conditions);
    this.position = programmed;
    this.spindles = status.spindles;
    this.presentAxes = maskOfAxes(axes);
    this.unusualAxes = maskOfAxes(
      axes.filter((axis) => Object.values(kindOf(setup.parameters, axis)).includes(true)),
    );
    this.current = this.beginBlock(lines, null);
    this.select({});
    this.catchUp();
  }

  get modes(): Modes {
    return this.activeModes;
  }

  get source(): Source {
    return this.current;
  }

  /** The one that S, M03 and G95 refer to. */
  get spindle(): SpindleState {
    return this.spindles[this.modes.spindle];
  }

  beginBlock({ program, line, column }: Place, label: number | null, block = this.blocks): Source {
    this.actionsBeforeBlock = this.actions;
    this.lastLabel = label ?? this.lastLabel;
    const { modes: conditions, position: target } = this;
    const call = this.flow.innermostCall;
    this.current = { program, line, column, label, block, call, cycle: null, conditions, target };
    return this.current;
  }

  /** Gives what follows a source of its own: that of a cycle, or with null the block's again. */
  enterCycle(cycle: CycleRun | null): void {
    this.current.target = this.position;
    this.current = { ...this.current, cycle };
  }

  /** For whatever a block learns from outside the program. */
  recall(read: () => number): number {
    return this.surroundings.record?.recall(this.current.block, read) ?? read();
  }

  get hasEmitted(): boolean {
    return this.actions > this.actionsBeforeBlock;
  }

  /** Sees to it that the machine hears of the block, by `filler` if by nothing else. */
  endBlock(filler: 'settle' | 'mark'): void {
    this.current.target = this.position;
    if (!this.hasEmitted) this.signal({ kind: filler });
    if (this.stopsReading || this.path.needsRestart()) {
      this.stopsReading = true;
      this.signal({ kind: 'barrier' });
    }
  }

  /** Puts the control back as it was at power-on. The last block's own move ran under its modes. */
  endProgram(): void {
    this.beginBlock(this.current, this.current.label, this.current.block);
    this.adopt(initialModes(this.machine, this.modes));
    this.signal({ kind: 'end' });
  }

  /** Takes over what the machine has changed on its way to a barrier, such as tool life. */
  catchUp(): void {
    const { setup, status } = this.surroundings.machine;
    this.stopsReading = false;
    this.spindles = status.spindles;
    if (setup !== this.machine) {
      this.machine = setup;
      this.select({});
    }
    if (this.path.needsRestart()) this.path.restart();
  }

  set<Mode extends keyof Modes>(mode: Mode, value: Modes[Mode]): void {
    if (this.modes[mode] !== value) this.adopt({ ...this.modes, [mode]: value });
  }

  /** For several modes at once, or for any that selects a row of a table. */
  select(changes: Partial<Modes>): void {
    const { record } = this.surroundings;
    const { block } = this.current;
    const modes = { ...this.modes, ...changes };
    if (record) {
      this.machine = withTables(this.machine, record.tablesAt(block, this.machine.tables));
      Object.assign(modes, record.toolAt(block, modes));
    }
    this.adopt(withTableValues(this.machine, modes));
  }

  /** A change to the active zero offset or tool offset holds from the next move. */
  enter(entry: TableEntry): void {
    this.machine = { ...this.machine, tables: withEntry(this.machine.tables, entry) };
    this.select({});
    // The operator's later change to the row may have taken the place of this one.
    const value = rowOf(this.machine.tables, entry.table, entry.row);
    this.signal({ kind: 'table', entry: { ...entry, value } as TableEntry });
  }

  emit(action: Action): void {
    this.actions++;
    this.out.push(action);
  }

  signal(detail: EventDetail): void {
    this.events++;
    this.emit({ source: this.current, ...detail });
  }

  warn(finding: Finding, severity: 'warning' | 'note' = 'warning'): void {
    this.out.push({ kind: 'warning', severity, finding, source: this.current });
  }

  annotate(annotation: Annotation): void {
    if (this.annotates) this.out.push({ kind: 'annotation', annotation, source: this.current });
  }

  changeSpindle(change: Partial<SpindleState>, spindle: SpindleName = this.modes.spindle): void {
    this.spindles = withChange(this.spindles, spindle, change);
    this.signal({ kind: 'spindle', spindle, change });
  }

  requireAxes(mask: number, columnOf: (axis: Axis) => number | undefined): void {
    const absent = AXES.find((axis) => (mask & ~this.presentAxes & (1 << axis)) !== 0);
    if (absent !== undefined)
      throw fault('axis-absent', { axis: AXIS_NAMES[absent] }, columnOf(absent));
  }

  private adopt(modes: Modes): void {
    this.flow.spend(MODE_CHANGE_EFFORT);
    this.activeModes = this.current.conditions = modes;
  }
}
