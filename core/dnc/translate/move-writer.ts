import { centreLetter } from '#core/dialects/fagor/moves/arc-words';
import { AXES, AXIS, type Axis, maskOfAxes, positionOf } from '#core/geometry/axes';
import { inPlane } from '#core/geometry/plane';
import { PROGRAM_ROUNDING, SAME_LENGTH } from '#core/geometry/tolerances';
import type { MachineParameters } from '#core/machine/parameters';
import { type Aim, TAP_HOLDERS, type Tapping, type ThreadCut } from '#core/path/annotations';
import { lengthOf, line, type Move } from '#core/path/moves';
import { blocksOf, isAnticlockwise, type PlaneArc } from './arcs';
import { refusalAt } from './assumptions';
import { type BlockWriter, decimal, inUnits } from './block-writer';
import { type Coordinates, onPart, type Target } from './coordinates';
import { asProgrammed, cornerCode, feedWords } from './pace-words';

const NO_AIM: Aim = { kind: 'aim', axes: 0, isIncremental: false, inMachineCoordinates: false };

/** What tells one kind of move's block from another's. */
interface Shape {
  readonly motion: string;
  readonly isIncremental: boolean;
  readonly words: readonly string[];
  readonly prefix?: string;
}

/** Writes moves as 8055 blocks. */
export class MoveWriter {
  /** That of the block whose moves are being written. */
  aim = NO_AIM;
  /** In revolutions a minute, for feeds that go by it. */
  spindleSpeed = 0;

  constructor(
    private readonly writer: BlockWriter,
    private readonly coordinates: Coordinates,
    private readonly parameters: MachineParameters,
  ) {}

  write(move: Move): void {
    if (this.aim.inMachineCoordinates && this.aim.axes !== 0) this.writeOnMachine(move);
    else if (move.kind === 'line') this.writeLine(move);
    else {
      for (const part of blocksOf(move)) {
        if ('plane' in part) this.writeArc(part);
        else this.writeLine(part.move);
      }
    }
  }

  /** A thread of varying pitch comes a turn at a time, and is one block again. */
  writeThread(moves: readonly Move[], { pitch, growth, entryAngle }: ThreadCut): void {
    const [first, last] = [moves[0], moves.at(-1)];
    if (!first || !last) return;
    const whole = line(first.from, last.to, last.pace, last.source);
    const length = moves.reduce((sum, move) => sum + lengthOf(move), 0);
    if (length > lengthOf(whole) + PROGRAM_ROUNDING || this.aim.inMachineCoordinates) {
      throw refusalAt(whole.source, 'thread');
    }
    const size = (value: number): string =>
      decimal(inUnits(value, AXIS.X, whole.source.conditions.units));
    const target = this.targetOf(whole);
    const words = [
      ...wordsOf(target),
      `L${size(pitch)}`,
      growth === 0 ? '' : `K${size(growth)}`,
      entryAngle === undefined ? '' : `Q${decimal(entryAngle)}`,
    ];
    this.block(whole, { ...target, motion: growth === 0 ? 'G33' : 'G34', words });
  }

  /** Only the control's own cycle keeps a tap in step with its spindle. */
  writeTappedHole(moves: readonly Move[], tapping: Tapping): void {
    const { writer } = this;
    const [first] = moves;
    if (!first) return;
    const { conditions } = first.source;
    const { units, plane, toolAxis } = conditions;
    const level = ({ to }: Pick<Move, 'to'>): number => onPart(conditions, to, toolAxis);
    const top = level({ to: first.from });
    const depthOf = (move: Move): number => Math.abs(level(move) - top);
    const deepest = moves.reduce((a, b) => (depthOf(b) > depthOf(a) ? b : a));
    const word = (letter: string, value: number): string =>
      Number.isFinite(value) ? letter + decimal(inUnits(value, toolAxis, units)) : '';

    writer.useUnits(units);
    writer.usePlane(plane, toolAxis);
    // A tap's feed is its pitch, and belongs in plain sight.
    writer.forget('feed');
    const { code, feed } = feedWords(writer, tapping.pace, units, this.spindleSpeed);
    const { dwell, holder, returnFactor, peckDepth, backOff } = tapping;
    writer.write(
      ...[writer.mode('motion', 'G00'), writer.mode('distance', 'G90'), code, 'G84 G99'],
      ...[
        word('Z', top),
        word('I', level(deepest)),
        dwell > 0 ? `K${Math.round(100 * dwell)}` : '',
      ],
      ...[`R${TAP_HOLDERS.indexOf(holder)}`, returnFactor === 1 ? '' : `J${decimal(returnFactor)}`],
      ...[word('B', peckDepth), Number.isFinite(peckDepth) ? word('H', backOff) : '', feed],
    );
    writer.write('G80');
  }

  private writeLine(move: Move): void {
    const target = this.targetOf(move);
    const words = wordsOf(target);
    if (words.length > 0) this.block(move, { ...target, motion: straightCode(move), words });
  }

  /** A helix names its linear axes after its centre. */
  private writeArc(arc: PlaneArc): void {
    const { move, plane, isFullTurn } = arc;
    const target = this.targetOf(move, maskOfAxes([plane.abscissa, plane.ordinate]));
    const ends = (isInPlane: boolean): string[] =>
      target.words.filter(([axis]) => inPlane(plane, axis) === isInPlane).map(([, word]) => word);
    const centre = [plane.abscissa, plane.ordinate]
      .sort((a, b) => (a % 3) - (b % 3) || a - b)
      .map(
        (axis) =>
          centreLetter(axis) +
          decimal(inUnits(-move.radial[axis], axis, move.source.conditions.units)),
      );
    const motion = isAnticlockwise(arc) ? 'G03' : 'G02';
    const words = [...(isFullTurn ? [] : ends(true)), ...centre, ...ends(false)];
    this.block(move, { ...target, motion, words }, plane);
  }

  /**
   * G53 suspends radius compensation, so axes that the block does not name may move too. They
   * follow in a block of their own, where they can be given on the part.
   */
  private writeOnMachine(move: Move): void {
    const { from, to, pace, source } = move;
    if (move.kind === 'arc') throw refusalAt(source, 'machineArc');
    const isNamed = (axis: Axis): boolean => (this.aim.axes & (1 << axis)) !== 0;
    const between = positionOf((axis) => (isNamed(axis) ? to : from)[axis]);
    const target = this.coordinates.onMachine(move, this.aim);
    this.block(move, {
      ...target,
      motion: straightCode(move),
      prefix: 'G53',
      words: wordsOf(target),
    });
    this.aim = NO_AIM;
    if (AXES.some((axis) => Math.abs(to[axis] - between[axis]) > SAME_LENGTH)) {
      this.writeLine(line(between, to, pace, source));
    }
  }

  /** The axes that a block names need naming only in the first of its moves. */
  private targetOf(move: Move, wished = 0): Target {
    const target = this.coordinates.onPart(move, this.aim, wished);
    this.aim = { ...this.aim, axes: 0 };
    return target;
  }

  private block(move: Move, shape: Shape, plane = move.source.conditions.plane): void {
    const { writer } = this;
    const { units, toolAxis } = move.source.conditions;
    writer.useUnits(units);
    writer.usePlane(plane, toolAxis);
    const corners = cornerCode(writer, move);
    const hasFeed = move.pace.kind !== 'rapid' && move.pace.kind !== 'thread';
    const pace = hasFeed
      ? feedWords(writer, asProgrammed(move, this.parameters), units, this.spindleSpeed)
      : undefined;
    writer.write(
      writer.mode('motion', shape.motion),
      corners,
      writer.mode('distance', shape.isIncremental ? 'G91' : 'G90'),
      pace?.code ?? '',
      shape.prefix ?? '',
      ...shape.words,
      pace?.feed ?? '',
    );
  }
}

function straightCode({ pace }: Move): string {
  return pace.kind === 'rapid' ? 'G00' : 'G01';
}

function wordsOf({ words }: Target): string[] {
  return words.map(([, word]) => word);
}
