import { type Axis, AXIS_NAMES, maskOfAxes, type Position, positionOf } from '#core/geometry/axes';
import { powerOnUnits } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import type { Message } from '#core/messages/catalogue';
import { isMove, type MachineEvent, type Step } from '#core/path/actions';
import type { Annotation } from '#core/path/annotations';
import type { Move, Source } from '#core/path/moves';
import { refusalAt } from './assumptions';
import { decimal, inUnits } from './block-writer';
import { onPart } from './coordinates';
import { blocksFor } from './function-blocks';
import { feedWords } from './pace-words';
import { axesIn } from './placement';
import type { Translator } from './translator';

/** For the way down when the program has cut nothing yet, in mm/min. */
const CAUTIOUS_FEED = 100;

const TOOL_CHANGE = 6;
const GEARS = [41, 42, 43, 44];

/** The order of a preamble's functions. Within a stage they come as they last came in the program. */
type Stage = 'settings' | 'tool' | 'spindle';

/** Sums up the part of a program that is left out, and leads up to the rest in a safe order. */
export class Recap {
  /** The axes that the skipped part moved to where a preamble cannot bring them. */
  lostAxes = 0;
  /** What the preamble leaves to the operator. */
  readonly chores: Message[] = [];

  private readonly functions = new Map<
    string,
    { stage: Stage; blocks: string[]; source: Source }
  >();
  private readonly builderCodes = new Set<string>();
  /** Where G53 last sent the axes that have not moved since, and the highest that it sent the tool. */
  private readonly parked = new Map<Axis, number>();
  private machineTop = -Infinity;
  /** The highest level on the part at which the program has moved this tool at rapid. */
  private clearance = -Infinity;
  private feed = Infinity;
  private movedAxes = 0;
  private machineAxes = 0;
  private preset: Source | undefined;
  private last: Source | undefined;

  constructor(
    private readonly translator: Translator,
    private readonly parameters: MachineParameters,
  ) {}

  /** Takes a step that the translator has just taken. */
  observe(step: Step): void {
    this.last = step.source;
    if (isMove(step)) this.observeMove(step);
    else if (step.kind === 'annotation') this.observeAnnotation(step.annotation, step);
    else if (step.kind === 'coolant') this.keep('coolant', 'spindle', step);
    else if (step.kind === 'spindle') {
      const { spindle, change } = step;
      if (spindle === 'second') throw refusalAt(step.source, 'restartSecondSpindle');
      this.keep(`${spindle} ${change.direction ? 'direction' : 'speed'}`, 'spindle', step);
    }
    const { toolAxis } = step.source.conditions;
    if ((this.translator.placement.placed & (1 << toolAxis)) === 0) this.clearance = -Infinity;
  }

  /** Modes, up, tool, across, spindle and coolant, and down at feed. */
  writePreamble(at: Source): void {
    const { writer, placement, position } = this.translator;
    const { conditions } = this.last ?? at;
    const { toolAxis, plane, units } = conditions;
    const others = ~(1 << toolAxis);
    const parked = maskOfAxes([...this.parked.keys()]);
    const isLevelKnown = (placement.placed & ~others) !== 0;
    const level = onPart(conditions, position, toolAxis);
    if (this.preset) throw refusalAt(this.preset, 'restartAfterPreset');
    if (isLevelKnown && this.clearance < level) throw refusalAt(at, 'restartWithoutClearance');
    this.lostAxes = this.movedAxes & ~placement.placed & ~parked;
    const codes = [...this.builderCodes].join(' ');
    if (codes) this.chores.push({ key: 'translation:restart.builderCodes', values: { codes } });

    const partWord = (axis: Axis, value = onPart(conditions, position, axis)): string =>
      this.translator.coordinates.absolute(axis, inUnits(value, axis, units));
    const go = (motion: string, words: readonly string[], feed = ''): void => {
      if (words.length > 0) writer.write(writer.mode('motion', motion), ...words, feed);
    };
    writer.useUnits(units);
    writer.usePlane(plane, toolAxis);
    writer.write(
      writer.mode('corners', 'G07'),
      writer.mode('distance', 'G90'),
      writer.mode('feedMode', 'G94'),
    );
    if (this.machineTop > -Infinity)
      go(
        'G00',
        this.machineWords(
          [toolAxis],
          positionOf(() => this.machineTop),
        ),
      );
    else this.chores.push({ key: 'translation:restart.raiseByHand' });
    this.repeat('settings', 'tool');
    writer.useUnits(units);
    if (isLevelKnown) go('G00', [partWord(toolAxis, this.clearance)]);
    go('G00', this.machineWords(axesIn(parked & others), position));
    go(
      'G00',
      axesIn(placement.placed & others).map((axis) => partWord(axis)),
    );
    this.repeat('spindle');

    const isParkedLower = (this.parked.get(toolAxis) ?? Infinity) < this.machineTop;
    if (!isParkedLower && !(isLevelKnown && level < this.clearance)) return;
    const pace = {
      kind: 'perMinute',
      feed: Number.isFinite(this.feed) ? this.feed : CAUTIOUS_FEED,
    } as const;
    writer.useUnits(units);
    const down = isLevelKnown ? [partWord(toolAxis)] : this.machineWords([toolAxis], position);
    go('G01', down, feedWords(writer, pace, units, 0).feed);
  }

  private machineWords(axes: readonly Axis[], position: Position): string[] {
    const units = powerOnUnits(this.parameters);
    const word = (axis: Axis): string =>
      AXIS_NAMES[axis] + decimal(inUnits(position[axis], axis, units));
    return axes.length > 0 ? ['G53', ...axes.map(word)] : [];
  }

  private repeat(...stages: Stage[]): void {
    const { writer } = this.translator;
    for (const wanted of stages) {
      for (const { stage, blocks, source } of this.functions.values()) {
        if (stage !== wanted) continue;
        if (stage === 'settings') writer.useUnits(source.conditions.units);
        for (const block of blocks) writer.write(block);
      }
    }
  }

  private observeMove({ from, to, pace, source: { conditions } }: Move): void {
    const { toolAxis } = conditions;
    const { placed } = this.translator.placement;
    for (const axis of axesIn(~0)) {
      if (this.machineAxes & (1 << axis)) this.parked.set(axis, to[axis]);
      else if (to[axis] !== from[axis] || placed & (1 << axis)) this.parked.delete(axis);
      if (to[axis] !== from[axis]) this.movedAxes |= 1 << axis;
    }
    this.movedAxes |= placed;
    this.machineAxes = 0;
    this.machineTop = Math.max(this.machineTop, this.parked.get(toolAxis) ?? -Infinity);
    if (pace.kind === 'rapid')
      this.clearance = Math.max(this.clearance, onPart(conditions, to, toolAxis));
    else if (pace.kind !== 'thread') this.feed = pace.feed;
  }

  private observeAnnotation(annotation: Annotation, event: MachineEvent): void {
    switch (annotation.kind) {
      case 'aim':
        this.machineAxes =
          annotation.inMachineCoordinates && !annotation.isIncremental ? annotation.axes : 0;
        break;
      case 'zeroOffset':
        if (!annotation.isAdded) this.preset = undefined;
        if (!annotation.isAdded) this.functions.delete('addedOffset');
        this.keep(annotation.isAdded ? 'addedOffset' : 'offset', 'settings', event);
        break;
      case 'preset':
        this.preset = event.source;
        break;
      case 'native':
        this.keep(`native ${annotation.topic}`, 'settings', event);
        break;
      case 'homing':
        this.parked.clear();
        this.functions.delete('length');
        break;
      case 'length':
        this.keep('length', 'tool', event);
        break;
      case 'tool':
        if (annotation.tool !== undefined) this.functions.delete('D');
        this.keep(annotation.tool === undefined ? 'D' : 'T', 'tool', event);
        break;
      case 'auxiliary':
        this.observeCode(annotation.code, event);
        break;
      default:
    }
  }

  private observeCode(code: number, event: MachineEvent): void {
    const called = this.functions.get('T');
    if (GEARS.includes(code)) this.keep('gear', 'tool', event);
    else if (code !== TOOL_CHANGE) this.builderCodes.add(blocksFor(event).join());
    else if (called) {
      // A later T may only fetch the next tool, so this one is kept apart.
      const offset = this.functions.get('D')?.blocks ?? [];
      for (const topic of ['T', 'D', 'change']) this.functions.delete(topic);
      this.functions.set('change', {
        ...called,
        blocks: [...called.blocks, ...offset, ...blocksFor(event)],
      });
    }
  }

  private keep(topic: string, stage: Stage, event: MachineEvent): void {
    this.functions.delete(topic);
    this.functions.set(topic, { stage, blocks: blocksFor(event), source: event.source });
  }
}
