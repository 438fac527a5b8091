import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { panel8055 } from '../support/cli';
import { folderWith } from '../support/folders';
import { deviceServer } from '../support/serial';

const OLD = '%OLD,MX,\nM30\n';
const [LID, BASE] = ['%LID,MX,\nG0 X1\nM30\n', '%BASE,MX,\nM30\n'];

/** The exit status, and every file in the folder with its date left out. */
async function receive(wire: string) {
  const [server, folder] = [await deviceServer(), folderWith({ 'in.PIM': OLD })];
  const { ended } = panel8055('receive', join(folder, 'in.PIM'), '--port', server.path);
  await expect.poll(() => server.sockets.length).toBe(1);
  server.sockets[0]?.end(wire);
  const { status } = await ended;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.includes('.'))
    .map((name) => [
      name.replace(/\.\d{4}-[\dT-]+/, '').replace('\\', '/'),
      readFileSync(join(folder, name), 'utf8'),
    ]);
  return { status, files: Object.fromEntries(files) };
}

describe('panel8055 receive', () => {
  it('saves each program, and keeps the earlier file', async () => {
    expect(await receive(`${LID}${BASE}\x04`)).toEqual({
      status: 0,
      files: { 'in.PIM': LID, 'in-2.PIM': BASE, 'earlier/in.PIM': OLD },
    });
  });

  it('keeps a broken reception beside the file, and fails', async () => {
    expect(await receive(LID)).toEqual({
      status: 1,
      files: { 'in.PIM': OLD, 'in.PIM.partial': LID },
    });
  });
});
