import { create } from 'zustand';
import type { StationState } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';
import { setEditLine, useEditor } from './editor';
import {
  type Action,
  type Menu,
  type Setting,
  softkey,
  type SoftkeyName,
  softkeyPages,
  type Softkeys,
} from './menu';

export type OpenMenu = Menu & Setting & { readonly pageTurns?: number };

interface Navigation {
  readonly menu: OpenMenu;
  /** From the main menu down to the one that ESC returns to. */
  readonly above: readonly OpenMenu[];
  /** How often `+` was pressed. */
  readonly pageTurns: number;
  /** What lies over the menu's view without leaving the menu. */
  readonly cover: 'help' | 'blank' | null;
}

const BARE: Setting = { title: '', view: null, units: 'program', jogs: false, cycleStart: null };

export const useNavigation = create<Navigation>(() => ({
  menu: BARE,
  above: [],
  pageTurns: 0,
  cover: null,
}));

export function currentMenu(): OpenMenu {
  return useNavigation.getState().menu;
}

function show(menu: Menu, above: readonly OpenMenu[], pageTurns = 0): void {
  // The main menu passes nothing on: each mode begins afresh.
  const { title, view, units, jogs, cycleStart } = above.slice(1).at(-1) ?? BARE;
  const opened = { title, view, units, jogs, cycleStart, ...menu };
  useNavigation.setState({ menu: opened, above, pageTurns });
  setEditLine(menu.prompt?.initial ?? '');
}

export function startAt(root: Menu): void {
  show(root, []);
}

export function open(next: Menu): void {
  const { menu, above, pageTurns } = useNavigation.getState();
  show(next, [...above, { ...menu, pageTurns }]);
}

/** Takes the current menu's place, so that ESC does not come back to it. */
export function replace(next: Menu): void {
  show(next, useNavigation.getState().above);
}

export function goUp(): void {
  const { above } = useNavigation.getState();
  const parent = above.at(-1);
  // The main menu always comes back on its first page.
  if (parent) show(parent, above.slice(0, -1), above.length > 1 ? parent.pageTurns : 0);
}

/** While modifying a row, the first ESC clears the line and the second leaves. */
export function clearOrLeave(): void {
  if (useEditor.getState().line) setEditLine('');
  else goUp();
}

/** The softkeys follow the station by themselves. This is for those that depend on a cursor too. */
export function redrawSoftkeys(): void {
  useNavigation.setState({});
}

export function goToMainMenu(): void {
  const { menu, above } = useNavigation.getState();
  startAt(above[0] ?? menu);
}

/** Runs `next` on success, unless the operator has left the menu while the station was answering. */
export async function whenDone(reply: Promise<{ ok: boolean }>, next: Action): Promise<void> {
  const menu = currentMenu();
  if ((await reply).ok && currentMenu() === menu) await next();
}

/** A softkey's action that makes a choice and closes the menu of choices. */
export function choose(choice: () => void): Action {
  return () => {
    choice();
    goUp();
  };
}

/** A menu whose softkeys are all choices. */
export function choiceMenu<Name extends SoftkeyName>(
  names: readonly Name[],
  onChoice: (name: Name) => void,
): Menu {
  return {
    softkeys: () =>
      names.map((name) =>
        softkey(
          name,
          choose(() => onChoice(name)),
        ),
      ),
  };
}

export function confirm(question: string, action: () => void): void {
  open({ question, hint: text('panel:hint.confirm'), keys: { enter: choose(action) } });
}

export function setCover(cover: Navigation['cover']): void {
  useNavigation.setState({ cover });
}

function turnPage(): void {
  useNavigation.setState(({ pageTurns }) => ({ pageTurns: pageTurns + 1 }));
}

export function pagesOf(menu: Menu, state: StationState): Softkeys[] {
  return softkeyPages(menu.softkeys?.(state) ?? [], turnPage);
}

export function shownSoftkeys({ menu, pageTurns }: Navigation, state: StationState): Softkeys {
  const pages = pagesOf(menu, state);
  return pages[pageTurns % pages.length] ?? [];
}
