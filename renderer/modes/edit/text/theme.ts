import { EditorView } from '@codemirror/view';

const squiggle = (colour: string): Record<string, string> => ({
  textDecoration: `underline wavy ${colour}`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '0.05em',
});

const flag = (colour: string): Record<string, string> => ({
  boxShadow: `inset 0.2rem 0 ${colour}`,
});

/** In the screen's own colours, with the control's yellow cursor row. */
export const theme = EditorView.theme(
  {
    '&': { height: '100%' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': {
      font: 'inherit',
      scrollbarColor: 'var(--screen-rule) transparent',
      scrollbarWidth: 'thin',
      userSelect: 'text',
    },
    '.cm-content': { caretColor: 'var(--screen-deep) !important' },
    '.cm-line': { paddingLeft: '1.45rem', textIndent: '-1rem' },
    '.cm-gutters': { border: 'none', background: 'var(--screen-deep)', color: 'var(--ink-soft)' },
    '.span-comment': { color: 'var(--ink-soft)' },
    '.span-label': { color: '#c9b3ff' },
    '.span-code, .span-keyword': { color: 'var(--cyan)' },
    '.span-function': { color: 'var(--green)' },
    '.span-parameter, .span-text': { color: '#ffc58a' },
    '.fault-error': squiggle('var(--pink)'),
    '.fault-warning, .fault-note': squiggle('var(--focus)'),
    '.faulty-error': flag('#ff5a4f'),
    '.faulty-warning, .faulty-note': flag('var(--focus)'),
    '.cm-line.marked-line': { background: 'var(--teal)' },
    '.cm-line.marked-line span': { color: 'var(--ink)' },
    '.cm-line.cm-activeLine': { background: 'var(--yellow)' },
    '.cm-line.cm-activeLine, .cm-line.cm-activeLine span': { color: 'var(--screen-deep)' },
    '.cm-activeLine .fault-error': { ...squiggle('var(--red)'), background: 'var(--pink)' },
    '.cm-line.cm-activeLine .marked-text, .cm-line.cm-activeLine .marked-text span': {
      background: 'var(--screen-deep)',
      color: 'var(--ink)',
    },
    '::selection': { background: 'var(--teal)', color: 'var(--ink)' },
  },
  { dark: true },
);
