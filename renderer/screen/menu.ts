import type { ReactNode } from 'react';
import type { StationState } from '#core/control/protocol/station-protocol';
import { type KeyIn, type MessageKey, type Section, text } from '#core/messages/catalogue';

export const SOFTKEY_COUNT = 7;

export type CursorKey = 'up' | 'down' | 'left' | 'right' | 'pageUp' | 'pageDown';

/** A key's work. The panel does not wait for it to end. */
export type Action = () => void | Promise<void>;

export interface Softkey {
  readonly label: string;
  readonly press: Action;
  /** Set on a key that switches something on and off. */
  readonly lit?: boolean;
  /** For a menu that lists its keys on the screen. */
  readonly summary?: string;
}

/** In the 8055's key positions. Null keeps the place of a function that the panel lacks. */
export type Softkeys = readonly (Softkey | null)[];

/** What a menu passes on to those opened from it. */
export interface Setting {
  readonly title: string;
  readonly view: ReactNode;
  /** Whose units the indicator shows. */
  readonly units: 'program' | 'jog' | 'table';
  /** Whether the jog keys and the handwheel work. */
  readonly jogs: boolean;
  readonly cycleStart: Action | null;
}

export interface Prompt {
  readonly label: string;
  readonly initial?: string;
  /** For a name in which case matters: the PC keyboard then types as it would anywhere else. */
  readonly keepsCase?: boolean;
  readonly submit: (line: string) => void | Promise<void>;
}

/** One level of the softkey tree. */
export interface Menu extends Partial<Setting> {
  readonly softkeys?: (state: StationState) => Softkeys;
  /** Stands on the report line while there is nothing to report. */
  readonly hint?: string;
  /** Opens the edit area for typing. */
  readonly prompt?: Prompt;
  /** Fills the edit area with something to be confirmed. */
  readonly question?: string;
  /** What HELP shows here, in place of the sheet of shortcuts. */
  readonly help?: ReactNode;
  readonly keys?: Partial<Record<CursorKey | 'enter' | 'escape', Action>>;
}

export type SoftkeyName<Key = KeyIn<'panel'>> = Key extends `softkey.${infer Name}` ? Name : never;

export function softkey(name: SoftkeyName, press: Action, more?: Partial<Softkey>): Softkey {
  return { label: text(`panel:softkey.${name}`), press, ...more };
}

/** `softkey`, for the labels in another section of the catalogue. */
export function softkeysOf<Name extends Section>(
  section: Name,
): (name: SoftkeyName<KeyIn<Name>>, press: Action, more?: Partial<Softkey>) => Softkey {
  return (name, press, more) => ({
    label: text(`${section}:softkey.${name}` as MessageKey),
    press,
    ...more,
  });
}

/** Splits a menu into rows of seven. Where there are several, F7 turns to the next. */
export function softkeyPages(softkeys: Softkeys, turnPage: Action): Softkeys[] {
  const row = (start: number, length: number): Softkeys =>
    Array.from({ length }, (_, index) => softkeys[start + index] ?? null);
  if (softkeys.length <= SOFTKEY_COUNT) return [row(0, SOFTKEY_COUNT)];

  const perPage = SOFTKEY_COUNT - 1;
  return Array.from({ length: Math.ceil(softkeys.length / perPage) }, (_, page) => [
    ...row(page * perPage, perPage),
    softkey('more', turnPage),
  ]);
}
