import { AXIS, type Axis } from '#core/geometry/axes';
import { type Plane, XY, YZ, ZX } from '#core/geometry/plane';
import { millimetresPer, toRadians } from '#core/geometry/units';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type GCode, type GCodes, modal, unlisted } from './g-code';

/** The codes that say how the axes move. */
export const MOTION_CODES: GCodes = {
  0: modal('motion', 0),
  1: modal('motion', 1),
  2: modal('motion', 2),
  3: modal('motion', 3),
  4: { form: { letters: 'K', fault: 'bad-dwell' }, apply: dwell },
  5: corners(5),
  6: {},
  7: unlisted(corners(7)),
  17: plane(17, XY, AXIS.Z),
  18: plane(18, ZX, AXIS.Y),
  19: plane(19, YZ, AXIS.X),
  50: corners(50),
  51: {
    ...modal('corners', 51),
    alone: true,
    form: { letters: 'AEB', required: 'E', fault: 'bad-look-ahead' },
    apply: lookAhead,
  },
  70: modal('units', 'inch'),
  71: unlisted(modal('units', 'mm')),
  80: { group: 'cycle', isActive: () => true, unlisted: true },
  90: unlisted(modal('isIncremental', false)),
  91: modal('isIncremental', true),
  94: unlisted(modal('feedMode', 94)),
  95: modal('feedMode', 95),
};

function corners(code: Modes['corners']): GCode {
  return {
    ...modal('corners', code),
    apply(state) {
      state.set('corners', code);
      state.set('lookAhead', null);
    },
  };
}

function plane(code: Modes['planeCode'], axes: Plane, toolAxis: Axis): GCode {
  return {
    ...modal('planeCode', code),
    apply(state, block) {
      const mask = (1 << axes.abscissa) | (1 << axes.ordinate);
      state.requireAxes(mask, () => block.gCodes.column(code));
      if (state.modes.planeCode !== code) state.select({ planeCode: code, plane: axes });
      state.set('toolAxis', toolAxis);
    },
  };
}

/** K counts hundredths of a second. Without one, G04 holds up the reading of blocks instead. */
function dwell(state: ProgramState, { arguments: words }: Block): void {
  const hundredths = words.get('K') ?? 0;
  if (hundredths < 0 || hundredths % 1 !== 0) throw fault('bad-dwell', {}, words.column('K'));
  state.signal(hundredths > 0 ? { kind: 'dwell', seconds: hundredths / 100 } : { kind: 'barrier' });
}

function lookAhead(state: ProgramState, { arguments: words }: Block): void {
  const percent = words.get('A') ?? 0;
  const error = words.get('E') ?? 0;
  const squareBelow = words.get('B') ?? 0;
  if (percent < 0 || percent > 255) throw fault('bad-acceleration', {}, words.column('A'));
  if (error < 0 || squareBelow < 0 || squareBelow > 180) throw fault('bad-look-ahead');
  state.set('corners', 51);
  state.set('lookAhead', {
    tolerance: error * millimetresPer(state.modes.units),
    accelerationShare: (percent || 100) / 100,
    sharpTurn: toRadians(180 - squareBelow),
  });
}
