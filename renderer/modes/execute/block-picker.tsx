import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import type { Menu, Softkeys } from '../../screen/menu';
import { currentMenu, goUp, open } from '../../screen/navigation';
import { attempt, refuse } from '../../screen/report';
import { BROWSING_KEYS, browseTo, useBrowsing } from './browsing';
import { Listing } from './Listing';
import { executeKey } from './wording';

const LINES_PER_READ = 500;

/** Asks for a whole number from 1 up, and closes when it has one. */
export function countMenu(
  label: string,
  most: () => number,
  onCount: (count: number) => void,
): Menu {
  function submit(line: string): void {
    const count = /^\s*\d+\s*$/.test(line) ? Number(line) : 0;
    if (count < 1 || count > most()) {
      refuse(text('execute:notACount', { most: most() }));
      return;
    }
    goUp();
    onCount(count);
  }
  return { hint: text('panel:hint.enter'), prompt: { label, submit } };
}

/** Goes on from the cursor, and round from the top. It gives up when the operator leaves the menu. */
async function findText(number: number, wanted: string): Promise<void> {
  const menu = currentMenu();
  const { line, lineCount } = useBrowsing.getState();
  for (let passed = 0; passed < lineCount && currentMenu() === menu;) {
    const first = ((line + passed) % lineCount) + 1;
    const reply = await attempt({ type: 'readLines', number, first, count: LINES_PER_READ });
    if (!reply.ok) return;
    const { lines } = reply.answer;
    const index = lines.findIndex((block) => block.toUpperCase().includes(wanted.toUpperCase()));
    if (index >= 0) {
      browseTo(first + index);
      return;
    }
    passed += Math.max(1, lines.length);
  }
  if (currentMenu() === menu) refuse(text('execute:textNotFound', { text: wanted }));
}

function textMenu(program: number): Menu {
  const submit = (line: string): Promise<void> => findText(program, line);
  return {
    hint: text('execute:hint.text'),
    prompt: { label: text('execute:prompt.text'), submit },
    softkeys: () => [
      executeKey('endOfText', () => submit(useEditor.getState().line)),
      executeKey('abort', goUp),
    ],
  };
}

interface Picking {
  readonly program: number;
  readonly line: number;
  readonly hint: string;
  readonly onPick: (line: number) => void;
  readonly more?: Softkeys;
}

/** Has the operator put the cursor on a block, and press ENTER. */
export function blockPicker({ program, line, hint, onPick, more = [] }: Picking): Menu {
  const lineCount = (): number => useBrowsing.getState().lineCount;
  function enter(): void {
    goUp();
    onPick(useBrowsing.getState().line);
  }
  browseTo(line);
  return {
    view: <Listing browsed={program} />,
    hint,
    cycleStart: () => refuse(hint),
    keys: { ...BROWSING_KEYS, enter },
    softkeys: () => [
      executeKey('firstLine', () => browseTo(1)),
      executeKey('lastLine', () => browseTo(lineCount())),
      executeKey('text', () => open(textMenu(program))),
      executeKey('lineNumber', () =>
        open(countMenu(text('execute:prompt.line'), lineCount, browseTo)),
      ),
      ...more,
    ],
  };
}
