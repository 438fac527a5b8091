import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { type Message, textOf } from '#core/messages/catalogue';
import { StoredFile } from '#electron/station/storage/stored-file';
import { folderWith } from '../../support/folders';

const FORMAT = {
  version: 2,
  schema: z.strictObject({ radius: z.number() }),
  initial: { radius: 0 },
};

function open(content?: string) {
  const folder = folderWith(content === undefined ? {} : { 'tool.json': content });
  const path = join(folder, 'tool.json');
  const notices: string[] = [];
  const file = new StoredFile(path, FORMAT, (notice: Message) => notices.push(textOf(notice)));
  const read = (name = 'tool.json') => readFileSync(join(folder, name), 'utf8');
  return { folder, file, notices, read };
}

describe('a stored file', () => {
  it('ends up holding the last of many values, with its version', async () => {
    const { file, read, folder } = open();
    for (let radius = 1; radius <= 50; radius++) file.set({ radius });
    await file.flush();
    expect(JSON.parse(read())).toEqual({ version: 2, data: { radius: 50 } });
    expect(readdirSync(folder)).toEqual(['tool.json']);
  });

  it('is read from an older version, and after a byte-order mark', () => {
    const { file, notices } = open('\ufeff{"version":1,"data":{"radius":3}}');
    expect([file.value, notices]).toEqual([{ radius: 3 }, []]);
  });

  it.each([
    ['cut short', '{"version":2,"da', 'JSON'],
    ['empty', '', 'JSON'],
    ['wrongly edited', '{"version":2,"data":{"radius":"3"}}', 'radius'],
  ])('is kept aside when %s', async (_, content, cause) => {
    const { file, folder, notices, read } = open(content);
    file.set({ radius: 1 });
    await file.flush();
    const kept = readdirSync(folder).find((name) => name.includes('damaged'));
    expect(read(kept)).toBe(content);
    expect(notices).toEqual([expect.stringMatching(`tool.json is damaged.*${cause}.*${kept}`)]);
  });

  it('is never written when it comes from a newer version', async () => {
    const content = '{"version":3,"data":{"diameter":6}}';
    const { file, notices, read } = open(content);
    file.set({ radius: 1 });
    await file.flush();
    expect(read()).toBe(content);
    expect(notices).toEqual([expect.stringContaining('newer')]);
  });

  it('tells of a failed save, and saves once it can', async () => {
    const { file, folder, notices, read } = open();
    rmSync(folder, { recursive: true });
    file.set({ radius: 4 });
    await file.flush();
    expect(notices).toEqual([expect.stringContaining('could not be saved')]);
    mkdirSync(folder);
    await file.flush();
    expect(JSON.parse(read()).data).toEqual({ radius: 4 });
  });
});
