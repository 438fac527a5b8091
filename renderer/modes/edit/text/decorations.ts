import {
  type EditorState,
  type Extension,
  Facet,
  type Line,
  type Range,
  StateEffect,
  StateField,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { EditingLanguage } from '#core/dialects/editing-language';
import { textOf } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import type { Lines } from './line-changes';
import type { Stretch } from './search';

/** No block is this long, and checking such a line at every key would be felt. */
const LONGEST_DECORATED = 2000;

export const language = Facet.define<EditingLanguage, EditingLanguage | undefined>({
  combine: ([first]) => first,
});

/** A field that an effect sets, and that any change to the text empties. */
function untilEdited<Value>(): [
  StateField<Value | null>,
  (value: Value | null) => StateEffect<unknown>,
] {
  const effect = StateEffect.define<Value | null>();
  const field = StateField.define<Value | null>({
    create: () => null,
    update(value, { effects, docChanged }) {
      for (const candidate of effects) if (candidate.is(effect)) return candidate.value;
      return docChanged ? null : value;
    },
  });
  return [field, (value) => effect.of(value)];
}

const [marked, setMarked] = untilEdited<Lines | Stretch>();
const [reviewed, setReviewed] = untilEdited<readonly Diagnostic[]>();
export { setMarked, setReviewed };

/** The lines that may hold blocks. `last` is less than `first` when there is none. */
export function bodyOf(state: EditorState): Lines {
  const { doc } = state;
  const body = state.facet(language)?.bodyOf(doc.lines, (index) => doc.line(index + 1).text);
  return { first: (body?.from ?? 0) + 1, last: body?.to ?? doc.lines };
}

/** The line's own fault, else what the last run of the whole program found there. */
export function faultIn(state: EditorState, { number, text }: Line): Diagnostic | undefined {
  const dialect = text.length <= LONGEST_DECORATED ? state.facet(language) : undefined;
  const own = number < bodyOf(state).first ? dialect?.faultInHeader(text) : dialect?.faultIn(text);
  return own ?? state.field(reviewed)?.find(({ line }) => line === number);
}

function decorationsOf(state: EditorState, line: Line): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  const mark = (from: number, to: number, name: string, title?: string): void => {
    const decoration = Decoration.mark({ class: name, attributes: title ? { title } : {} });
    if (from < to) ranges.push(decoration.range(line.from + from, line.from + to));
  };
  const markLine = (name: string): void => {
    ranges.push(Decoration.line({ class: name }).range(line.from));
  };

  const isShort = line.length <= LONGEST_DECORATED;
  const spans = isShort ? (state.facet(language)?.spansOf(line.text) ?? []) : [];
  for (const { from, to, kind } of spans) mark(from, to, `span-${kind}`);

  const fault = faultIn(state, line);
  if (fault) {
    const at = Math.max(0, Math.min(fault.column, line.length) - 1);
    const word = spans.find(({ from, to }) => from <= at && at < to);
    const to = word && word.kind !== 'label' ? word.to : line.length;
    mark(at, to, `fault-${fault.severity}`, textOf(fault.message));
    markLine(`faulty-${fault.severity}`);
  }

  const chosen = state.field(marked);
  if (chosen && 'first' in chosen) {
    if (chosen.first <= line.number && line.number <= chosen.last) markLine('marked-line');
  } else if (chosen && line.from <= chosen.from && chosen.to <= line.to) {
    mark(chosen.from - line.from, chosen.to - line.from, 'marked-text');
  }
  return ranges;
}

/** Only the lines in view are read, so the work does not grow with the program. */
function decorate({ state, viewport }: EditorView): DecorationSet {
  const { doc } = state;
  const ranges: Range<Decoration>[] = [];
  const last = doc.lineAt(viewport.to).number;
  for (let number = doc.lineAt(viewport.from).number; number <= last; number++) {
    ranges.push(...decorationsOf(state, doc.line(number)));
  }
  return Decoration.set(ranges, true);
}

export const decorations: Extension = [marked, reviewed, EditorView.decorations.of(decorate)];
