import { initialModes } from '../modes';
import type { ProgramState } from '../state';
import { codeName } from '../syntax/words';

export interface MCode {
  /** Otherwise it acts before the block's move. */
  readonly afterMove?: true;
  readonly apply: (state: ProgramState) => void;
}

const END: MCode = {
  afterMove: true,
  apply(state) {
    state.hasEnded = true;
  },
};

/** The M codes that mean something to the control itself. The rest go to the machine's PLC. */
export const M_CODES: ReadonlyMap<number, MCode> = new Map<number, MCode>([
  [0, { afterMove: true, apply: (state) => state.signal({ kind: 'stop', optional: false }) }],
  [1, { afterMove: true, apply: (state) => state.signal({ kind: 'stop', optional: true }) }],
  [2, END],
  [3, { apply: (state) => state.changeSpindle({ direction: 'clockwise' }) }],
  [4, { apply: (state) => state.changeSpindle({ direction: 'anticlockwise' }) }],
  [5, { afterMove: true, apply: (state) => state.changeSpindle({ direction: 'stopped' }) }],
  [6, { apply: (state) => state.signal({ kind: 'settle' }) }],
  [8, { apply: (state) => state.signal({ kind: 'coolant', isOn: true }) }],
  [9, { afterMove: true, apply: (state) => state.signal({ kind: 'coolant', isOn: false }) }],
  [30, END],
]);

export function mCode(number: number): MCode {
  return (
    M_CODES.get(number) ?? {
      apply(state) {
        state.warn({ name: 'builder-m-code', values: { code: codeName('M', number) } }, 'note');
        state.signal({ kind: 'settle' });
      },
    }
  );
}

/** Puts the control back as it was at power-on. The block's own move still ran under its modes. */
export function endProgram(state: ProgramState): void {
  const { program, line, column, label } = state.source;
  state.modes = initialModes(state.machine, state.modes);
  state.beginBlock(program, line, column, label);
  state.changeSpindle({ direction: 'stopped' });
  state.signal({ kind: 'coolant', isOn: false });
  state.signal({ kind: 'end' });
}
