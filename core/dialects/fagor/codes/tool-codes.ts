import { fault } from '#core/program/fault';
import { type GCode, type GCodes, modal, unlisted } from './g-code';

const LEAST_LOOP_SEARCH = 3;
const MOST_LOOP_SEARCH = 50;

/** The codes that allow for the tool's size. */
export const TOOL_CODES: GCodes = {
  40: unlisted(modal('compensation', 40)),
  41: radiusCompensation(41),
  42: radiusCompensation(42),
  43: modal('compensatesLength', true),
  44: unlisted(modal('compensatesLength', false)),
};

/** N is the number of blocks searched for loops. Below three there is no search. */
function radiusCompensation(code: 41 | 42): GCode {
  return {
    ...modal('compensation', code),
    form: { letters: 'N', fault: 'bad-loop-search' },
    apply(state, { arguments: words }) {
      const blocks = words.get('N') ?? 0;
      if (!Number.isInteger(blocks) || blocks < 0 || blocks > MOST_LOOP_SEARCH) {
        throw fault('bad-loop-search', {}, words.column('N'));
      }
      state.set('compensation', code);
      state.set('loopSearch', blocks < LEAST_LOOP_SEARCH ? 0 : blocks);
    },
  };
}
