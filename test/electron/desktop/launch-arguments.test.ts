import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { launchArguments } from '#electron/desktop/launch-arguments';

it("picks programs and the data folder from among Chromium's arguments", () => {
  const args = ['--no-sandbox', '.', '--data', 'shop', '--lang=de', 'cam/12.pim', 'notes.txt'];
  expect(launchArguments(args, '/home')).toEqual({
    data: resolve('/home/shop'),
    files: [resolve('/home/cam/12.pim')],
  });
});
