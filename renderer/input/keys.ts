import { text } from '#core/messages/catalogue';
import {
  deleteAtCursor,
  deleteBefore,
  insert,
  moveCursor,
  placeCursor,
  toggle,
  useEditor,
} from '../screen/editor';
import type { Action, CursorKey } from '../screen/menu';
import {
  currentMenu,
  goToMainMenu,
  goUp,
  setCover,
  shownSoftkeys,
  useNavigation,
} from '../screen/navigation';
import { clearReport, refuse, send } from '../screen/report';
import { station } from '../station/station';
import { noteCommand, noteSoftkey, noteTyping } from './key-codes';
import { dropWaitingKeys, inTurn } from './type-ahead';

const EDITING_MOVES: Partial<Record<CursorKey, Action>> = {
  left: () => moveCursor(-1),
  right: () => moveCursor(1),
  up: () => placeCursor(0),
  down: () => placeCursor(Infinity),
};

const cursorKey = (key: CursorKey) => () => (currentMenu().keys?.[key] ?? EDITING_MOVES[key])?.();

function enter(): ReturnType<Action> {
  const { prompt, keys } = currentMenu();
  return prompt ? prompt.submit(useEditor.getState().line) : keys?.enter?.();
}

/** ESC closes whatever is uppermost on the screen. */
async function escape(): Promise<void> {
  const { control, notices } = station();
  if (control.alarm) send({ type: 'dismissAlarm' });
  else if (notices.length > 0) send({ type: 'dismissNotices' });
  else if (useNavigation.getState().cover) setCover(null);
  else await (currentMenu().keys?.escape ?? goUp)();
}

/** Where a menu gives CYCLE START no meaning, it can resume a run but never begin one. */
async function cycleStart(): Promise<void> {
  const own = currentMenu().cycleStart;
  if (own) await own();
  else if (station().control.state === 'held') send({ type: 'cycleStart' });
  else refuse(text('panel:report.startInExecute'));
}

const COMMANDS = {
  up: cursorKey('up'),
  down: cursorKey('down'),
  left: cursorKey('left'),
  right: cursorKey('right'),
  pageUp: cursorKey('pageUp'),
  pageDown: cursorKey('pageDown'),
  enter,
  escape,
  clear: deleteAtCursor,
  backspace: deleteBefore,
  insert: () => toggle('inserting'),
  capitals: () => toggle('capitals'),
  help: () => setCover(useNavigation.getState().cover ? null : 'help'),
  blank: () => setCover('blank'),
  mainMenu: goToMainMenu,
  reset: () => send({ type: 'reset' }),
  restart: () => send({ type: 'restart' }),
  cycleStart,
  cycleStop: () => send({ type: 'cycleStop' }),
} satisfies Record<string, Action>;

export type Command = keyof typeof COMMANDS;

const SHIFTED: Partial<Record<Command, Command>> = { reset: 'restart', clear: 'blank' };

/** Every key wipes the report line and lets go of SHIFT. Tells whether SHIFT was down. */
function beginKey({ keepsCover } = { keepsCover: false }): boolean {
  const { shift } = useEditor.getState();
  useEditor.setState({ shift: false });
  clearReport();
  if (!keepsCover) setCover(null);
  return shift;
}

export function pressCommand(command: Command): void {
  const press = (): void => {
    const shift = beginKey({ keepsCover: command === 'help' || command === 'escape' });
    void COMMANDS[(shift ? SHIFTED[command] : undefined) ?? command]();
    noteCommand(command);
  };
  if (command === 'cycleStop') {
    // A stop waits for nothing, and no start pressed before it may come after it.
    dropWaitingKeys();
    press();
  } else inTurn(press);
}

function inCapsCase(characters: string): string {
  return useEditor.getState().capitals ? characters.toUpperCase() : characters;
}

export function pressCharacter(plain: string, shifted = plain): void {
  inTurn(() => {
    const shift = beginKey();
    const character = inCapsCase(shift ? shifted : plain);
    if (currentMenu().prompt) insert(character);
    noteTyping(character);
  });
}

/** For what is typed or pasted at the PC. */
export function typeText(characters: string): void {
  perform(() => {
    const { prompt } = currentMenu();
    if (prompt) insert(prompt.keepsCase ? characters : inCapsCase(characters));
    noteTyping(inCapsCase(characters));
  });
}

/** F1 is 0. */
export function pressSoftkey(position: number): void {
  perform(() => {
    void shownSoftkeys(useNavigation.getState(), station())[position]?.press();
    noteSoftkey(position);
  });
}

/** Does what a key does, for something touched on the screen. */
export function perform(action: Action | undefined): void {
  inTurn(() => {
    beginKey();
    void action?.();
  });
}
