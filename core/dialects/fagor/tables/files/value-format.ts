import { type ValueRange, valueSheet } from '../value-sheet';
import type { Format } from './format';
import { signApart } from './table-text';

/** One range of the arithmetic parameters, with their decimal points under each other. */
export function valueFormat(range: ValueRange): Format {
  return {
    read(file, image) {
      const sheet = valueSheet(range, image.values);
      const values = { ...image.values };
      file.each((text) => {
        const { index, edit } = sheet.read(text);
        Object.assign(values, edit);
        return sheet.rows[index]?.name;
      });
      return { image: { ...image, values }, count: file.rows.length, notes: [] };
    },
    write: ({ values }) =>
      valueSheet(range, values).rows.map(({ name, cells: [shown = ''] }) => {
        const [whole = '', rest = ''] = shown.split(/(?=\.)/);
        const label = `    P${name.slice(1).padStart(2)}`;
        return `${label}${' '.repeat(12)}${signApart(whole, 6)}${rest.padEnd(12)}`;
      }),
  };
}
