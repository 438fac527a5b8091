import { text } from '#core/messages/catalogue';
import { useEditor } from '../../../screen/editor';
import type { Menu } from '../../../screen/menu';
import { open, replace } from '../../../screen/navigation';
import { announce, refuse } from '../../../screen/report';
import type { Bench } from '../bench';
import { mayWorkOn } from '../big-changes';
import { findText, replaceToEnd, type Stretch } from '../text/search';
import { numberMenu, softkey } from './keys';

/** ENTER does the same as the softkey that ends the text. */
function textMenu(label: string, ending: 'endOfText' | 'with', take: (line: string) => void): Menu {
  return {
    hint: text(`edit:hint.${ending}`),
    prompt: { label, submit: take },
    softkeys: () => [softkey(ending, () => take(useEditor.getState().line))],
  };
}

function unlessEmpty(take: (wanted: string) => void): (line: string) => void {
  return (line) => (line ? take(line) : refuse(text('edit:report.noText')));
}

function findNext(bench: Bench, wanted: string, from: number): void {
  const { editor, ways } = bench;
  const found = findText(editor.doc, wanted, from) ?? findText(editor.doc, wanted, 0);
  if (!found) {
    refuse(text('edit:report.notFound', { text: wanted }));
    return;
  }
  editor.mark(found);
  replace({
    hint: text('edit:hint.found'),
    keys: { enter: () => findNext(bench, wanted, found.to), escape: ways.home },
    softkeys: () => [softkey('abort', ways.home)],
  });
}

export function findMenu(bench: Bench): Menu {
  const { editor, ways } = bench;
  const goTo = (line: number): void => {
    editor.goTo(line);
    ways.home();
  };
  const find = (wanted: string): void =>
    findNext(bench, wanted, editor.doc.line(editor.cursorLine).from);
  return {
    softkeys: () => [
      softkey('beginning', () => goTo(editor.body.first)),
      softkey('end', () => goTo(editor.body.last)),
      softkey('text', () =>
        open(textMenu(text('edit:prompt.find'), 'endOfText', unlessEmpty(find))),
      ),
      softkey('lineNumber', () =>
        open(numberMenu(text('edit:prompt.line'), [1, editor.doc.lines], goTo)),
      ),
    ],
  };
}

/** From the cursor's block to the end. The header is passed over, as its letters are attributes. */
function startReplacing({ editor, ways }: Bench, wanted: string, substitute: string): void {
  let total = 0;

  function finish(): void {
    ways.home();
    announce(text('edit:report.replaced', { total }));
  }

  function offer(found: Stretch | undefined): void {
    if (!found) {
      finish();
      return;
    }
    const goOn = (from: number): void => offer(findText(editor.doc, wanted, from));
    const line = editor.doc.lineAt(found.from).number;
    editor.mark(found);
    replace({
      hint: text('edit:hint.replace'),
      softkeys: () => [
        softkey('replace', () => {
          if (!editor.change({ changes: { ...found, insert: substitute }, line })) return;
          total++;
          goOn(found.from + substitute.length);
        }),
        softkey('doNotReplace', () => goOn(found.to)),
        softkey('toTheEnd', () => {
          if (!mayWorkOn(editor.doc.length - found.from)) return;
          const rest = replaceToEnd(editor.doc, wanted, substitute, found.from);
          if (!editor.change({ changes: rest.changes, line })) return;
          total += rest.total;
          finish();
        }),
        softkey('abort', finish),
      ],
    });
  }

  const { doc, cursorLine, body } = editor;
  const firstLine = Math.max(cursorLine, body.first);
  const first = firstLine <= doc.lines && findText(doc, wanted, doc.line(firstLine).from);
  if (first) offer(first);
  else refuse(text('edit:report.notFound', { text: wanted }));
}

export function replaceMenu(bench: Bench): Menu {
  function askSubstitute(wanted: string): void {
    const label = text('edit:prompt.with', { text: wanted });
    replace(textMenu(label, 'endOfText', (line) => startReplacing(bench, wanted, line)));
  }
  return textMenu(text('edit:prompt.replace'), 'with', unlessEmpty(askSubstitute));
}
