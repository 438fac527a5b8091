import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { kernelPorts } from '#electron/station/dnc/port-list';
import { folderWith } from '../../support/folders';

it('finds the fitted ports without udev', () => {
  const terminals = folderWith();
  for (const path of ['tty1', 'ttyS0/device', 'ttyS1/device', 'ttyUSB0/device']) {
    mkdirSync(join(terminals, path), { recursive: true });
  }
  writeFileSync(join(terminals, 'ttyS0/type'), '4\n');
  writeFileSync(join(terminals, 'ttyS1/type'), '0\n');
  expect(kernelPorts(terminals).map(({ path }) => path)).toEqual(['/dev/ttyS0', '/dev/ttyUSB0']);
});
