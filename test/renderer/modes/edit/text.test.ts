import { ChangeSet, type ChangeSpec, Text } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fagorEditing } from '#core/dialects/fagor/editing/fagor-editing';
import { EditedFile } from '#core/program/edited-file';
import { AutoLabels } from '../../../../renderer/modes/edit/auto-labels';
import { insertion, move, removal } from '../../../../renderer/modes/edit/text/line-changes';
import { findText, replaceToEnd } from '../../../../renderer/modes/edit/text/search';
import { editOf } from '../../../../renderer/modes/edit/text/splices';

const LINES = ['A', 'B', 'C', 'D', 'E'];
const doc = Text.of(LINES);
const after = (changes: ChangeSpec, text = doc) =>
  ChangeSet.of(changes, text.length).apply(text).toJSON();

it("keeps the station's draft equal to the text on the screen, whatever is typed", () => {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.string({ unit: fc.constantFrom('X', 'Ñ', '\n') }),
  );
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 4 })), (transactions) => {
      const draft = new EditedFile(Buffer.from(LINES.join('\r\n')));
      let text = doc;
      for (const transaction of transactions) {
        const specs = transaction.map(([at, length, insert]) => {
          const from = at % (text.length + 1);
          return { from, to: Math.min(from + length, text.length), insert };
        });
        const changes = ChangeSet.of(specs, text.length);
        const next = changes.apply(text);
        draft.apply(editOf(changes, text, next));
        text = next;
      }
      expect(draft.textLines()).toEqual(text.toJSON());
      expect(Buffer.from(draft.toFile().bytes).toString()).toBe(text.toJSON().join('\r\n'));
    }),
    { seed: 8055 },
  );
});

describe('block operations', () => {
  const ranges = LINES.flatMap((_, a) => LINES.slice(a).map((_, n) => [a + 1, a + 1 + n]));

  it.each(ranges)('delete lines %i to %i, and move them to every other place', (first, last) => {
    const taken = LINES.slice(first - 1, last);
    const rest = LINES.filter((line) => !taken.includes(line));
    expect(after(removal(doc, { first, last }).changes)).toEqual(rest.length ? rest : ['']);
    for (let place = 0; place <= LINES.length; place++) {
      const change = move(doc, { first, last }, place);
      if (place >= first && place < last) expect(change).toBeUndefined();
      else {
        const moved = after(change!.changes);
        expect(moved).toEqual(
          rest.toSpliced(place < first ? place : place - taken.length, 0, ...taken),
        );
        expect(moved[change!.line - 1]).toBe(taken.at(-1));
      }
    }
  });

  it('insert after a line, and leave the cursor on the last new one', () => {
    const { changes, line } = insertion(doc, 2, 'X\nY');
    expect([after(changes).join(''), line]).toEqual(['ABXYCDE', 4]);
  });
});

describe('searching', () => {
  const program = Text.of(['X1.5', 'x105 X1.5', '(P1)']);

  it('takes the text literally, in either case', () => {
    expect(findText(program, 'x1.5', 1)).toEqual({ from: 10, to: 14 });
    expect(findText(program, '(p', 0)).toEqual({ from: 15, to: 17 });
    expect(findText(program, 'Y', 0)).toBeUndefined();
  });

  it('replaces from a place on, and never in what it has put in', () => {
    const { changes, total } = replaceToEnd(program, 'X1', 'X1$&', 5);
    expect([after(changes, program), total]).toEqual([['X1.5', 'X1$&05 X1$&.5', '(P1)'], 2]);
  });
});

it('numbers new blocks past the labels in use', () => {
  const lines = ['N0 X1', 'N20 X2'];
  const parameters = { numbersBlocks: true, start: 0, step: 10, untaughtAxes: [] };
  const labels = new AutoLabels({ lines: () => lines }, fagorEditing, () => parameters);
  expect([labels.offer(), labels.offer()]).toEqual(['N10 ', 'N10 ']);
  lines.push('N10 X3');
  expect(labels.offer()).toBe('N30 ');
});
