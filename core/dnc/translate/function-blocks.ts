import { codeName } from '#core/dialects/fagor/syntax/words';
import { AXIS, AXIS_NAMES } from '#core/geometry/axes';
import type { Conditions, PartZero } from '#core/machine/conditions';
import type { SpindleName, SpindleState } from '#core/machine/spindles';
import type { MachineEvent } from '#core/path/actions';
import type { Annotation } from '#core/path/annotations';
import { toAscii } from '../ascii';
import { decimal, inUnits } from './block-writer';

/** The most that one K can hold, in hundredths of a second. */
const LONGEST_DWELL = 99_999;

/** Rows 1 to 4 are G54 to G57, and the two added offsets G58 and G59. */
const CODE_BEFORE_FIRST_ROW = 53;
const LAST_ROW_WITH_CODE = 4;

const DIRECTIONS = { clockwise: 'M03', anticlockwise: 'M04', stopped: 'M05' } as const;

/** The blocks for an event that moves no axis. Many events need none. */
export function blocksFor(event: MachineEvent): string[] {
  const { conditions } = event.source;
  switch (event.kind) {
    case 'dwell':
      return dwellBlocks(Math.round(100 * event.seconds));
    case 'spindle':
      return spindleBlocks(event.spindle, event.change);
    case 'coolant':
      return [event.isOn ? 'M08' : 'M09'];
    case 'stop':
      return [event.optional ? 'M01' : 'M00'];
    case 'message':
      return [`(MSG "${toAscii(event.text).replaceAll('"', "'")}")`];
    case 'area': {
      const limits = [AXIS.X, AXIS.Y, AXIS.Z].flatMap((axis) =>
        [event.area.min, event.area.max].map((corner) =>
          decimal(inUnits(corner[axis] - conditions.origin[axis], axis, conditions.units)),
        ),
      );
      return [`(DGWZ ${limits.join(',')})`];
    }
    case 'annotation':
      return annotatedBlocks(event.annotation, conditions);
    default:
      return [];
  }
}

function annotatedBlocks(annotation: Annotation, { partZero }: Conditions): string[] {
  switch (annotation.kind) {
    case 'zeroOffset':
      return [
        annotation.isAdded
          ? `G${CODE_BEFORE_FIRST_ROW + partZero.additiveRow}`
          : rowBlock(partZero),
      ];
    case 'homing':
      return [['G74', ...annotation.axes.map((axis) => AXIS_NAMES[axis])].join(' ')];
    case 'tool': {
      const { tool, offset } = annotation;
      const words = [
        tool === undefined ? [] : `T${tool}`,
        offset === undefined ? [] : `D${offset}`,
      ];
      return [words.flat().join(' ')];
    }
    case 'length':
      return [annotation.isCompensated ? 'G43' : 'G44'];
    case 'auxiliary':
      return [codeName('M', annotation.code)];
    case 'native':
      return [annotation.block];
    default:
      return [];
  }
}

function rowBlock({ row }: PartZero): string {
  return row <= LAST_ROW_WITH_CODE ? `G${CODE_BEFORE_FIRST_ROW + row}` : `G159 N${row}`;
}

function dwellBlocks(hundredths: number): string[] {
  return Array.from(
    { length: Math.ceil(hundredths / LONGEST_DWELL) },
    (_, index) => `G04 K${Math.min(LONGEST_DWELL, hundredths - index * LONGEST_DWELL)}`,
  );
}

/** A change of gear is left to the control, unless the program asked for one by its M code. */
function spindleBlocks(spindle: SpindleName, change: Partial<SpindleState>): string[] {
  const { speed, direction, angle = null } = change;
  if (spindle === 'live') {
    return [`M45 S${decimal((speed ?? 0) * (direction === 'anticlockwise' ? -1 : 1))}`];
  }
  if (angle !== null) return [angle === 0 ? 'M19' : `M19 S${decimal(angle)}`];
  return [
    speed === undefined ? [] : `S${decimal(speed)}`,
    direction ? DIRECTIONS[direction] : [],
  ].flat();
}
