import type { TableEdit, Tables } from '#core/machine/tables';
import { codeName } from '../syntax/words';
import { RowError, type Sheet } from './sheet';

const BAD_ROW = '0117';
const BIT_COUNT = 8;

const NAME = /^\s*M?\s*(\d{1,4})\s*$/i;
const ROW = /^\s*M\s*(\d{1,4})\s*S\s*(\d{1,4})\s+([01]{8})\s*$/i;

/** The M functions that the builder has defined, each with its subroutine and its bits. */
export function mFunctionSheet({ mFunctions }: Tables): Sheet<TableEdit[]> {
  const codes = Object.keys(mFunctions).map(Number);
  const removal = (row: number): TableEdit => ({ table: 'mFunctions', row, value: null });
  return {
    letters: ['M', 'S'],
    rows: Object.entries(mFunctions).map(([code, { subroutine, bits }]) => {
      const name = codeName('M', Number(code));
      const digits = bits.toString(2).padStart(BIT_COUNT, '0');
      return {
        name,
        cells: [String(subroutine), digits],
        line: `${name} S${subroutine} ${digits}`,
      };
    }),
    example: 'M10 S9010 00000010',
    find(name) {
      const index = codes.indexOf(Number(NAME.exec(name)?.[1]));
      if (index < 0) throw new RowError(BAD_ROW, 1, 'tables:error.noSuchMFunction');
      return index;
    },
    read(line) {
      const [, code, subroutine, bits = ''] = ROW.exec(line) ?? [];
      if (code === undefined) throw new RowError(BAD_ROW, 1, 'tables:error.mFunctionForm');
      const row = Number(code);
      const value = { subroutine: Number(subroutine), bits: parseInt(bits, 2) };
      return {
        index: codes.filter((other) => other < row).length,
        edit: [{ table: 'mFunctions', row, value }],
      };
    },
    clear: (indices) => codes.filter((_, index) => indices.includes(index)).map(removal),
  };
}
