import { text } from '#core/messages/catalogue';
import type { Action, Menu } from '../../../screen/menu';
import { choose, goUp, replace } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import type { Bench } from '../bench';
import { type Lines, move, removal, textOfLines } from '../text/line-changes';
import { blockLine, insertBlocks, placeForBlocks } from './cursor-lines';
import { lineKeys, softkey } from './keys';

/** INITIAL BLOCK, then FINAL BLOCK or TO THE END. Each key keeps its place in both steps. */
export function rangeMenu(bench: Bench, take: (lines: Lines) => void): Menu {
  const { editor } = bench;

  function finish(initial: number, final: number | undefined): void {
    if (final === undefined) return;
    const lines = { first: Math.min(initial, final), last: Math.max(initial, final) };
    editor.mark(lines);
    take(lines);
  }

  function markInitial(): void {
    const line = blockLine(bench);
    if (line === undefined) return;
    editor.mark({ first: line, last: line });
    replace(step(line));
  }

  const step = (initial?: number): Menu => ({
    hint: text(initial === undefined ? 'edit:hint.initial' : 'edit:hint.final'),
    keys: lineKeys(bench),
    softkeys: () => [
      softkey('initialBlock', markInitial),
      ...(initial === undefined
        ? []
        : [
            softkey('finalBlock', () => finish(initial, blockLine(bench))),
            softkey('toTheEnd', () => finish(initial, editor.body.last)),
          ]),
    ],
  });
  return step();
}

function destinationMenu(bench: Bench, start: Action): Menu {
  return {
    hint: text('edit:hint.destination'),
    keys: lineKeys(bench),
    softkeys: () => [softkey('startOperation', start)],
  };
}

export function deleteMenu(bench: Bench): Menu {
  const { editor } = bench;
  const remove = (lines: Lines): Action =>
    choose(() => void editor.change(removal(editor.doc, lines)));

  function removeOne(): ReturnType<Action> {
    const line = blockLine(bench);
    return line === undefined ? undefined : remove({ first: line, last: line })();
  }

  const marking = rangeMenu(bench, (lines) =>
    replace({
      question: text('edit:question.delete', { ...lines }),
      hint: text('panel:hint.confirm'),
      keys: { enter: remove(lines) },
    }),
  );
  return {
    ...marking,
    hint: text('edit:hint.delete'),
    keys: { ...marking.keys, enter: removeOne },
  };
}

export function moveMenu(bench: Bench): Menu {
  const { editor } = bench;
  function start(lines: Lines): void {
    const change = move(editor.doc, lines, placeForBlocks(bench));
    if (!change) refuse(text('edit:report.intoItself'));
    else if (editor.change(change)) goUp();
  }
  return rangeMenu(bench, (lines) => replace(destinationMenu(bench, () => start(lines))));
}

export function copyMenu(bench: Bench): Menu {
  return rangeMenu(bench, (lines) =>
    replace(pasteMenu(bench, textOfLines(bench.editor.doc, lines))),
  );
}

export function pasteMenu(bench: Bench, blocks: string): Menu {
  return destinationMenu(bench, () => {
    if (insertBlocks(bench, blocks)) goUp();
  });
}
