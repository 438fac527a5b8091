import { type Action, SOFTKEY_COUNT } from '../screen/menu';
import { send } from '../screen/report';
import { turnHandwheel } from './jogging';
import { type Command, pressCommand, pressSoftkey } from './keys';
import { turnSelectorBy } from './selector';

export interface Shortcut {
  /** Modifiers in the order Ctrl, Alt, Shift, then the key's name as `KeyboardEvent.key` has it. */
  readonly chord: string;
  readonly press: Action;
  /** Whether holding the key down presses it again. */
  readonly repeats?: boolean;
}

const command = (chord: string, name: Command, repeats = false): Shortcut => ({
  chord,
  press: () => pressCommand(name),
  repeats,
});

const emergency = (chord: string, pressed: boolean): Shortcut => ({
  chord,
  press: () => send({ type: 'emergencyStop', pressed }),
});

/** Grouped as the help sheet lists them. */
export const SHORTCUTS = {
  softkeys: Array.from({ length: SOFTKEY_COUNT }, (_, position) => ({
    chord: `F${position + 1}`,
    press: () => pressSoftkey(position),
  })),
  cycleStart: [command('F9', 'cycleStart'), command('Ctrl+Enter', 'cycleStart')],
  cycleStop: [command('F8', 'cycleStop'), command('Pause', 'cycleStop')],
  reset: [command('F10', 'reset')],
  restart: [command('Shift+F10', 'restart')],
  emergencyStop: [emergency('Ctrl+E', true)],
  emergencyRelease: [emergency('Ctrl+U', false)],
  mainMenu: [command('Home', 'mainMenu')],
  help: [command('Ctrl+H', 'help')],
  enter: [command('Enter', 'enter')],
  escape: [command('Escape', 'escape')],
  clear: [command('Delete', 'clear', true), command('Backspace', 'backspace', true)],
  insert: [command('Insert', 'insert')],
  cursor: [
    command('ArrowLeft', 'left', true),
    command('ArrowRight', 'right', true),
    command('ArrowUp', 'up', true),
    command('ArrowDown', 'down', true),
  ],
  page: [command('PageUp', 'pageUp', true), command('PageDown', 'pageDown', true)],
  selector: [
    { chord: 'Alt+ArrowDown', press: () => turnSelectorBy(-1), repeats: true },
    { chord: 'Alt+ArrowUp', press: () => turnSelectorBy(1), repeats: true },
  ],
  handwheel: [
    { chord: 'Alt+ArrowLeft', press: () => turnHandwheel(-1) },
    { chord: 'Alt+ArrowRight', press: () => turnHandwheel(1) },
  ],
} satisfies Record<string, Shortcut[]>;

/** For each of the first axes, the `KeyboardEvent.code` of its minus and its plus key. */
export const JOG_CODES = [
  ['ArrowLeft', 'ArrowRight'],
  ['ArrowDown', 'ArrowUp'],
  ['PageDown', 'PageUp'],
  ['Comma', 'Period'],
] as const;

/** In the editor's text: with Ctrl, or with Cmd on a Mac. */
export const EDITOR_KEYS = { undo: 'Z', redo: 'Y', fix: '.', save: 'S' } as const;
export type EditorCommand = keyof typeof EDITOR_KEYS;
export const EDITOR_COMMANDS = Object.keys(EDITOR_KEYS) as EditorCommand[];

const ALL = Object.values<Shortcut[]>(SHORTCUTS).flat();
const STOPS = [...SHORTCUTS.cycleStop, ...SHORTCUTS.emergencyStop];

type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'altKey' | 'shiftKey'>;

export function shortcutFor({ key, ctrlKey, altKey, shiftKey }: Keystroke): Shortcut | undefined {
  const name = key.length === 1 ? key.toUpperCase() : key;
  const among = (shortcuts: Shortcut[], shift: boolean): Shortcut | undefined => {
    const parts = [ctrlKey && 'Ctrl', altKey && 'Alt', shift && 'Shift', name];
    return shortcuts.find(({ chord }) => chord === parts.filter(Boolean).join('+'));
  };
  // A stop must work even with Shift still down for rapid.
  return among(STOPS, false) ?? among(ALL, shiftKey);
}
