import { pocketOf } from '#core/machine/magazine';
import { type Machine, type MachineImage, powerOnUnits } from '#core/machine/machine';
import { CANCELLED, rowOf, withEntry } from '#core/machine/tables';
import { mFunctionSheet } from '../m-function-sheet';
import { CANCELLED_MARK, tableSheet } from '../table-sheet';
import type { Format } from './format';
import { readMFunctions, readRows, withTables } from './row-reader';
import { numbered, signApart } from './table-text';

/** G54 to G59. Older controls have no more. */
const CLASSIC_OFFSETS = 6;

/** Sets each word against the right edge of its column. The widths are those of real files. */
function columns(words: readonly string[], widths: readonly number[]): string {
  return words.map((word, index) => word.padStart(widths[index] ?? widths.at(-1) ?? 0)).join('');
}

function lengthRows(
  table: 'zeroOffsets' | 'toolOffsets',
  machine: Machine,
): { name: string; words: string[] }[] {
  const { letters, rows } = tableSheet(table, machine, powerOnUnits(machine.parameters));
  return rows.map(({ name, cells }) => ({
    name,
    words: cells.map((cell, index) => `${letters[index] ?? ''}${signApart(cell)}`),
  }));
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export const ZERO_OFFSETS: Format = {
  read: (file, image) => readRows('zeroOffsets', file, image),
  write({ machine }) {
    const filled = Object.keys(machine.tables.zeroOffsets).map(Number);
    const count = filled.some((row) => row > CLASSIC_OFFSETS) ? Infinity : CLASSIC_OFFSETS;
    return lengthRows('zeroOffsets', machine)
      .slice(0, count)
      .map(({ name, words }) => `      ${name}${columns(words, [21, 21, 20, 21])}`.padEnd(155));
  },
};

export const TOOL_OFFSETS: Format = {
  read: (file, image) => readRows('toolOffsets', file, image),
  write: ({ machine }) =>
    lengthRows('toolOffsets', machine).map(({ words }, index) =>
      columns([numbered('D', index + 1, 3), ...words], [8, 17]),
    ),
};

export const TOOLS: Format = {
  read: (file, image) => readRows('tools', file, image),
  write({ machine: { parameters, tables } }) {
    const tools = upTo(parameters.general.toolCount).map((row) => rowOf(tables, 'tools', row));
    // A control that does not watch tool life has no such columns.
    const hasLife = tools.some(({ nominalLife, realLife }) => nominalLife + realLife > 0);
    return tools.map(({ offset, family, nominalLife, realLife }, index) => {
      const words = [
        numbered('T', index + 1, 4),
        numbered('D', offset, 3),
        numbered('F', family, 3),
      ];
      if (hasLife) words.push(numbered('N', nominalLife, 5), `R${realLife.toFixed(2)}`);
      return columns(words, [15, 19]).padEnd(63);
    });
  },
};

/** The simulation keeps a pocket for the tool in the spindle. The control's file shows it empty. */
function keptPocket({ machine, tool }: MachineImage): number | undefined {
  return tool === 0 ? undefined : pocketOf(machine, tool);
}

export const MAGAZINE: Format = {
  read(file, image) {
    const loading = readRows('magazine', file, image);
    const [row, { tables }] = [keptPocket(image), loading.image.machine];
    if (!row || keptPocket(loading.image) || rowOf(tables, 'magazine', row).tool !== 0)
      return loading;
    const kept = withEntry(tables, { table: 'magazine', row, value: { tool: image.tool } });
    return { ...loading, image: withTables(image, kept) };
  },
  write: (image) =>
    upTo(image.machine.parameters.general.pocketCount).map((row) => {
      const { tool } = rowOf(image.machine.tables, 'magazine', row);
      const held = tool === CANCELLED ? `T${CANCELLED_MARK}` : numbered('T', tool, 4);
      const isEmpty = tool === 0 || tool === image.tool;
      return columns([numbered('P', row, 3), isEmpty ? 'T    ' : held], [19, 24]);
    }),
};

export const M_FUNCTIONS: Format = {
  read: readMFunctions,
  write: ({ machine }) =>
    mFunctionSheet(machine.tables).rows.map(({ name, cells: [subroutine, bits = ''] }) =>
      columns(
        [numbered('M', Number(name.slice(1)), 4), numbered('S', Number(subroutine), 4), bits],
        [19, 19, 22],
      ),
    ),
};
