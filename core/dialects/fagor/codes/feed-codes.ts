import { millimetresPer, toRadians } from '#core/geometry/units';
import { fault } from '#core/program/fault';
import type { Modes } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type GCode, type GCodes, modal, unlisted } from './g-code';

/** The codes that say how fast moves go, and how they run into each other. */
export const FEED_CODES: GCodes = {
  4: { form: { letters: 'K', fault: 'bad-dwell' }, apply: dwell },
  5: corners(5),
  7: unlisted(corners(7)),
  32: modal('feedMode', 32),
  50: corners(50),
  51: {
    ...modal('corners', 51),
    alone: true,
    form: { letters: 'AEB', required: 'E', fault: 'bad-look-ahead' },
    apply: lookAhead,
  },
  94: unlisted(modal('feedMode', 94)),
  95: modal('feedMode', 95),
  96: modal('feedAtEdge', true),
  97: unlisted(modal('feedAtEdge', false)),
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

/** K counts hundredths of a second. Without one, G04 holds up the reading of blocks instead. */
function dwell(state: ProgramState, block: Block): void {
  const hundredths = block.arguments.get('K') ?? 0;
  if (hundredths < 0 || hundredths % 1 !== 0)
    throw fault('bad-dwell', {}, block.arguments.column('K'));
  if (hundredths > 0) state.signal({ kind: 'dwell', seconds: hundredths / 100 });
  else if (block.holdsOnly('', 1)) state.stopsReading = true;
  else throw fault('needs-own-block', { code: 'G04' }, block.gCodes.column(4));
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
