import { AXIS_NAMES } from '#core/geometry/axes';
import { type Zone, ZONE_RULES } from '#core/machine/zones';
import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { AXIS_LETTERS } from '../syntax/words';
import { type GCode, type GCodes, namedCoordinates } from './g-code';

/** The codes that fence off work zones. */
export const ZONE_CODES: GCodes = {
  20: limits('lower'),
  21: limits('upper'),
  22: {
    alone: true,
    form: { letters: 'KS', required: 'KS', fault: 'bad-zone-rule' },
    apply(state, block) {
      const rule = ZONE_RULES[block.arguments.get('S') ?? 0];
      if (!rule) throw fault('bad-zone-rule', {}, block.arguments.column('S'));
      change(state, block, (zone) => ({ ...zone, rule }));
    },
    isActive: ({ zones }) => zones.some(({ rule }) => rule !== 'off'),
  },
};

function limits(side: 'lower' | 'upper'): GCode {
  return {
    alone: true,
    form: { letters: `K${AXIS_LETTERS}`, required: 'K', fault: 'bad-zone-number' },
    apply(state, block) {
      const given = [...namedCoordinates(state, block)].map(
        ([axis, value]) => [AXIS_NAMES[axis], value] as const,
      );
      if (given.length === 0) throw fault('axis-required');
      change(state, block, (zone) => ({
        ...zone,
        [side]: { ...zone[side], ...Object.fromEntries(given) },
      }));
    },
  };
}

function change(
  state: ProgramState,
  { arguments: words }: Block,
  alter: (zone: Zone) => Zone,
): void {
  const { zones } = state.modes;
  const number = words.get('K') ?? 0;
  const old = zones[number - 1];
  if (!old) throw fault('bad-zone-number', {}, words.column('K'));
  const zone = alter(old);
  const crossed = AXIS_NAMES.find(
    (axis) => (zone.lower[axis] ?? -Infinity) > (zone.upper[axis] ?? Infinity),
  );
  const isUnbounded = Object.keys({ ...zone.lower, ...zone.upper }).length === 0;
  if (zone.rule !== 'off' && crossed)
    throw fault('zone-limits-crossed', { zone: number, axis: crossed });
  if (zone.rule !== 'off' && isUnbounded) throw fault('zone-without-limits', { zone: number });
  state.set('zones', zones.with(number - 1, zone));
}
