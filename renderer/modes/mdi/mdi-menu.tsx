import { text } from '#core/messages/catalogue';
import { placeCursor, useEditor, wordSoftkey } from '../../screen/editor';
import type { Menu } from '../../screen/menu';
import { announce, attempt, refuse, send } from '../../screen/report';
import { station } from '../../station/station';
import { NONE, recall, recallBy } from './history';
import { MdiScreen } from './MdiScreen';

const ADDRESSES = ['G', 'X', 'Y', 'Z', 'F', 'S', 'M'];

async function runBlock(block: string): Promise<void> {
  const reply = await attempt({ type: 'runBlock', text: block });
  const typedOn = useEditor.getState().line !== block;
  if (typedOn) return;
  if (reply.ok) recall(NONE);
  else if (reply.diagnostic) placeCursor(reply.diagnostic.column - 1);
}

/** An interrupted block is finished before another is begun. */
async function cycleStart(): Promise<void> {
  const { line } = useEditor.getState();
  const { state, job } = station().control;
  const isBlank = line.trim() === '';
  if (state === 'held' && (isBlank || job !== 'program')) send({ type: 'cycleStart' });
  else if (isBlank) refuse(text('panel:mdi.blank'));
  else await runBlock(line);
}

export function mdiMenu(): Menu {
  recall(NONE);
  return {
    title: text('panel:title.mdi'),
    view: <MdiScreen />,
    units: 'program',
    hint: text('panel:hint.mdi'),
    cycleStart,
    prompt: {
      label: text('panel:mdi.prompt'),
      submit: () => announce(text('panel:mdi.startRuns')),
    },
    keys: { up: () => recallBy(1), down: () => recallBy(-1) },
    softkeys: () => ADDRESSES.map(wordSoftkey),
  };
}
