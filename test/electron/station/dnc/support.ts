import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import type { DncState } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import type { Refusal } from '#core/messages/refusal';
import { Dnc } from '#electron/station/dnc/dnc';
import { openDataFolder } from '#electron/station/storage/data-folder';
import { profileWith, tapeOf } from '../../../support/wire';
import { folderWith } from '../../support/folders';

export const refusalOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => undefined,
    (error: Refusal) => error.reason.key,
  );

export async function openDnc(folder = folderWith()) {
  const data = await openDataFolder(folder, folderWith(), () => undefined);
  const state = {} as DncState;
  const allowSleep = vi.fn();
  const dnc = new Dnc({
    data,
    publish: (published) => Object.assign(state, published),
    keepAwake: () => allowSleep,
    onProgramsChanged: () => undefined,
  });
  const close = () => dnc.close().then(() => data.close());
  onTestFinished(close);
  const transfer = (name = 'MILL') => state.transfers.find(({ machine }) => machine === name);
  return {
    dnc,
    state,
    folder,
    allowSleep,
    close,
    transfer,
    add: (changes: Partial<Profile>, replaces?: string) =>
      dnc.handle({
        type: 'saveMachine',
        profile: profileWith({ baudRate: 38_400, ...changes }),
        replaces,
      }),
    send: (text: string, name = 'MILL') =>
      dnc.send(name, tapeOf(text), { kind: 'send', program: 12 }),
    reaches: (wanted: string, name?: string) =>
      expect.poll(() => transfer(name)?.state).toBe(wanted),
    stored: (name: string) => readFileSync(join(folder, 'programs', name), 'latin1'),
  };
}
