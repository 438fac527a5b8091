import { text, textOf } from '#core/messages/catalogue';
import { placeCursor, setEditLine, useEditor, wordSoftkey } from '../../../screen/editor';
import type { Menu, Prompt, Softkeys } from '../../../screen/menu';
import { clearOrLeave, goUp, open } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import type { Bench } from '../bench';
import { EditLineHelp } from '../CursorHelp';
import { replacement } from '../text/line-changes';
import { blockLine, insertBlocks } from './cursor-lines';
import { lineKeys, softkey } from './keys';
import { fixEditLine } from './mending';

const ADDRESSES = ['G', 'X', 'Y', 'Z', 'F', 'M'];

const blockPrompts = new WeakSet<Prompt>();

/** Whether the edit line holds a block, rather than a number or a text. */
export function isBlockMenu({ prompt }: Menu): boolean {
  return prompt !== undefined && blockPrompts.has(prompt);
}

function blockMenu(bench: Bench, prompt: Prompt): Menu {
  blockPrompts.add(prompt);
  const softkeys = (): Softkeys => [
    ...ADDRESSES.map(wordSoftkey),
    softkey('fix', () => fixEditLine(bench)),
  ];
  return { prompt, softkeys, help: <EditLineHelp /> };
}

/** As on the control, a faulty block stays in the edit line, with the cursor on the fault. */
function isAccepted({ language }: Bench, block: string): boolean {
  const fault = language.faultIn(block);
  if (block.trim() === '') refuse(text('edit:report.noBlock'));
  else if (fault?.severity === 'error') {
    refuse(textOf(fault.message));
    placeCursor(fault.column - 1);
  } else return true;
  return false;
}

/** `whenEmpty` gives the block that ENTER makes of an empty line. */
export function insertMenu(bench: Bench, whenEmpty?: () => string): Menu {
  let label = bench.labels.offer();
  const isEmpty = (line: string): boolean => ['', label.trim()].includes(line.trim());

  function submit(line: string): void {
    const block = isEmpty(line) ? (whenEmpty ? label + whenEmpty() : '') : line.trimEnd();
    if (!isAccepted(bench, block) || !insertBlocks(bench, block)) return;
    label = bench.labels.offer();
    setEditLine(label);
  }

  return {
    ...blockMenu(bench, { label: text('edit:prompt.block'), initial: label, submit }),
    hint: text('edit:hint.insert'),
    keys: {
      ...lineKeys(bench),
      escape: () => (isEmpty(useEditor.getState().line) ? goUp() : setEditLine(label)),
    },
  };
}

export function modify(bench: Bench): void {
  const { editor } = bench;
  const line = blockLine(bench);
  if (line === undefined) return;
  const lines = { first: line, last: line };

  function submit(block: string): void {
    if (isAccepted(bench, block) && editor.change(replacement(editor.doc, lines, block))) goUp();
  }

  const label = text('edit:prompt.modify', { line });
  open({
    ...blockMenu(bench, { label, initial: editor.doc.line(line).text, submit }),
    hint: text('edit:hint.modify'),
    keys: { escape: clearOrLeave },
  });
}
