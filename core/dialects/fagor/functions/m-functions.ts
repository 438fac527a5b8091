import { M_BITS, rowOf } from '#core/machine/tables';
import { fault } from '#core/program/fault';
import { M_CODES } from '../codes/m-codes';
import { callSubroutine } from '../flow/calls';
import type { Work } from '../flow/flow';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { codeName } from '../syntax/words';

/** The ends of a program, the tool change and the gears. */
const WITHOUT_OWN_EVENT = [2, 30, 6, 41, 42, 43, 44];

/** Within its own subroutine an M code acts without calling that again. */
export function subroutineOf(state: ProgramState, code: number): number {
  const { subroutine } = rowOf(state.machine.tables, 'mFunctions', code);
  return state.flow.isInside(codeName('M', code)) ? 0 : subroutine;
}

/** Runs the subroutine of an M code, and then whatever is to follow it. */
export function* callFor(state: ProgramState, code: number, afterwards: () => void): Work {
  yield* callSubroutine(state, subroutineOf(state, code), codeName('M', code));
  afterwards();
}

/** Carries out the block's M codes that the table places before its move, or those after. */
export function applyMCodes(block: Block, state: ProgramState, when: 'before' | 'after'): void {
  const { mArgument } = block;
  for (const code of block.mCodes.toArray()) {
    const { bits } = rowOf(state.machine.tables, 'mFunctions', code);
    if ((bits & M_BITS.afterMove ? 'after' : 'before') !== when) continue;
    const act = (): void => {
      if (bits & M_BITS.stopsReading) state.stopsReading = true;
      carryOut(state, code, mArgument);
    };
    if (code === 45) state.liveToolSpeed = mArgument ?? 0;
    if (subroutineOf(state, code) === 0) act();
    else if (!block.holdsOnly('', 1)) {
      throw fault('needs-own-block', { code: codeName('M', code) }, block.mCodes.column(code));
    } else
      state.flow.schedule(
        callFor(state, code, bits & M_BITS.subroutineOnly ? () => undefined : act),
      );
  }
}

function carryOut(state: ProgramState, code: number, argument: number | undefined): void {
  const act = M_CODES.get(code);
  state.mFunctions++;
  if (!act || WITHOUT_OWN_EVENT.includes(code)) state.annotate({ kind: 'auxiliary', code });
  if (act) {
    act(state, argument);
    return;
  }
  state.signal({ kind: 'settle' });
  if (!(code in state.machine.tables.mFunctions)) {
    state.warn({ name: 'builder-m-code', values: { code: codeName('M', code) } }, 'note');
  }
}
