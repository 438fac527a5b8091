import { AXIS_NAMES, maskOfAxes, type Position } from '#core/geometry/axes';
import { quoteLength } from '#core/geometry/units';
import { powerOnUnits } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { isMove, type MachineEvent, type Step } from '#core/path/actions';
import type { Annotation, Tapping, ThreadCut } from '#core/path/annotations';
import type { Move, Source } from '#core/path/moves';
import { Assumptions, refusalAt } from './assumptions';
import { BlockWriter, decimal, inUnits } from './block-writer';
import { Coordinates, onPart } from './coordinates';
import { blocksFor } from './function-blocks';
import { MoveWriter } from './move-writer';
import { axesIn, Placement } from './placement';

const TOOL_CHANGE = 6;

/** A speed is judged against the gear that its own block engages, so the two stay together. */
const JOINS_SPEED = /^M(0[34]|4[1-4])$/;

/** Moves that are gathered, to be written as one block or as none. */
interface Operation {
  readonly about: ThreadCut | Tapping | { readonly kind: 'homing' };
  readonly source: Source;
  readonly moves: Move[];
}

/** Writes the steps of an annotated run as plain 8055 blocks. */
export class Translator {
  readonly assumptions = new Assumptions();
  readonly placement = new Placement();
  readonly writer: BlockWriter;
  readonly coordinates: Coordinates;
  /** In machine coordinates, after the steps taken so far. */
  position: Position;

  private readonly moves: MoveWriter;
  private operation: Operation | undefined;
  private speedBlock: { readonly source: Source; readonly words: string[] } | undefined;
  private readonly speeds = { main: 0, second: 0, live: 0 };
  /** The settings that the program has made itself, and that are no assumption when read back. */
  private readonly written = new Set<string>();
  private tool: 'none' | 'called' | 'changed' | 'calledAhead' = 'none';

  constructor(
    private readonly parameters: MachineParameters,
    start: Position,
    out: (block: string) => void,
  ) {
    this.position = start;
    this.writer = new BlockWriter(out);
    this.coordinates = new Coordinates(parameters, this.placement, this.assumptions);
    this.moves = new MoveWriter(this.writer, this.coordinates, parameters);
    this.assumptions.add(powerOnUnits(parameters));
  }

  /** Throws a `BlockRefusal` at a step that plain blocks cannot stand for. */
  take(step: Step): void {
    const { operation } = this;
    if (operation && this.belongsTo(operation, step)) {
      if (isMove(step)) operation.moves.push(step);
    } else if (isMove(step)) {
      this.flush();
      this.moves.spindleSpeed = this.speeds[step.source.conditions.spindle];
      this.moves.write(step);
    } else {
      this.endOperation();
      this.takeEvent(step);
    }
    if (isMove(step)) this.position = step.to;
  }

  /** Writes whatever was waiting for more of its block. */
  flush(): void {
    this.endOperation();
    if (this.speedBlock) this.writer.write(...this.speedBlock.words);
    this.speedBlock = undefined;
  }

  private belongsTo({ about, source }: Operation, step: Step): boolean {
    if (about.kind === 'tapping') {
      return step.kind !== 'annotation' || step.annotation.kind !== 'tapped';
    }
    return step.source === source && (isMove(step) || step.kind === 'homed');
  }

  private endOperation(): void {
    const { operation } = this;
    this.operation = undefined;
    if (!operation) return;
    const { about, moves, source } = operation;
    this.moves.spindleSpeed = this.speeds[source.conditions.spindle];
    if (about.kind === 'thread') this.moves.writeThread(moves, about);
    else if (about.kind === 'tapping') this.moves.writeTappedHole(moves, about);
    else {
      for (const move of moves) this.coordinates.pass(move);
      this.writer.forgetModes();
    }
  }

  private takeEvent(event: MachineEvent): void {
    const { source } = event;
    if (event.kind === 'spindle')
      this.speeds[event.spindle] = event.change.speed ?? this.speeds[event.spindle];
    if (event.kind === 'write') this.assumptions.add('nothingWritten');
    this.placement.observe(event);
    for (const block of blocksFor(event)) {
      if (this.speedBlock?.source === source && JOINS_SPEED.test(block))
        this.speedBlock.words.push(block);
      else {
        this.flush();
        if (event.kind === 'spindle' && block.startsWith('S'))
          this.speedBlock = { source, words: [block] };
        else {
          this.writer.useUnits(source.conditions.units);
          this.writer.write(block);
        }
      }
    }
    if (event.kind === 'annotation') this.heed(event.annotation, source);
  }

  private heed(annotation: Annotation, source: Source): void {
    switch (annotation.kind) {
      case 'aim':
        this.moves.aim = annotation;
        break;
      case 'thread':
      case 'tapping':
      case 'homing':
        this.flush();
        this.operation = { about: annotation, source, moves: [] };
        break;
      case 'relies':
        this.requirePlaced(annotation.axes, source);
        break;
      case 'preset':
        this.writePreset(maskOfAxes(annotation.axes), source);
        break;
      case 'tool':
        this.tool =
          this.tool === 'changed' && annotation.tool !== undefined
            ? 'calledAhead'
            : this.tool === 'none'
              ? 'called'
              : this.tool;
        break;
      case 'auxiliary':
        if (annotation.code === TOOL_CHANGE) this.tool = 'changed';
        break;
      case 'radius':
        this.assumeRadius(annotation, source);
        break;
      case 'native':
        if (source.conditions.dialect !== 'fagor') throw refusalAt(source, 'foreign', annotation);
        this.written.add(annotation.topic);
        break;
      case 'premise':
        if (this.written.has(annotation.name)) break;
        this.assumptions.add('value', annotation.name, {
          name: annotation.name,
          value: decimal(annotation.value),
          line: source.line,
        });
        break;
      case 'dependence':
        throw refusalAt(source, annotation.on, annotation);
      default:
    }
  }

  /** Across the plane a wrong start shifts a path. Along the tool it would plunge to a wrong level. */
  private requirePlaced(axes: number, source: Source): void {
    const { abscissa, ordinate } = source.conditions.plane;
    const unplaced = axes & ~this.placement.placed;
    const [axis] = axesIn(unplaced & ~maskOfAxes([abscissa, ordinate]));
    if (axis !== undefined) throw refusalAt(source, 'unplaced', { axis: AXIS_NAMES[axis] });
    this.coordinates.assumeStart(unplaced, source, this.position);
  }

  /** The values are those of the tool's centre, which may stand beside the programmed point. */
  private writePreset(axes: number, { conditions }: Source): void {
    const { units } = conditions;
    const words = axesIn(axes).map((axis) =>
      this.coordinates.absolute(
        axis,
        inUnits(onPart(conditions, this.position, axis), axis, units),
      ),
    );
    this.flush();
    this.writer.useUnits(units);
    this.writer.write('G92', ...words);
    this.placement.place(axes);
  }

  private assumeRadius({ offset, radius }: Annotation & { kind: 'radius' }, source: Source): void {
    if (this.tool === 'none' && radius === undefined) throw refusalAt(source, 'noTool');
    if (offset !== 0 && radius === undefined) throw refusalAt(source, 'noRadius', { offset });
    const size = quoteLength(radius ?? 0, source.conditions.units);
    this.assumptions.add('radius', `${offset} ${size}`, { offset, size });
    if (this.tool === 'calledAhead' && !this.parameters.general.changesToolOnM06) {
      this.assumptions.add('toolAtOnce', '', { line: source.line });
    }
  }
}
