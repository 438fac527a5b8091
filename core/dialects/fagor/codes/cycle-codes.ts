import { CYCLES } from '../cycles/cycles';
import { modifyCycle } from '../cycles/definition';
import { runPattern } from '../cycles/pattern-run';
import { PATTERNS } from '../cycles/patterns';
import { type GCode, type GCodes, modal, unlisted } from './g-code';

/** The canned cycles, and the patterns that repeat them. */
export const CYCLE_CODES: GCodes = {
  ...Object.fromEntries(
    [...CYCLES].map(([code, { form }]): [number, GCode] => [
      code,
      { groups: ['cycle', 'blend'], form, isActive: ({ cycle }) => cycle?.code === code },
    ]),
  ),
  ...Object.fromEntries(
    [...PATTERNS].map(([code, pattern]): [number, GCode] => [
      code,
      {
        alone: true,
        form: pattern.form,
        apply: (state, block) => runPattern(state, block, pattern),
      },
    ]),
  ),
  79: {
    alone: true,
    form: { letters: 'ZIJKABCDEHLQRV', anyOrder: true, fault: 'bad-cycle-change' },
    apply: modifyCycle,
  },
  80: unlisted(modal('cycle', null)),
  98: {
    ...modal('returnsToStart', true),
    isActive: ({ cycle, returnsToStart }) => cycle !== null && returnsToStart,
  },
  99: {
    ...modal('returnsToStart', false),
    isActive: ({ cycle, returnsToStart }) => cycle !== null && !returnsToStart,
  },
};
