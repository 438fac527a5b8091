import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { presetFor } from '#core/dnc/profile';
import { makeTape } from '#core/dnc/tape/make-tape';
import { libraryOf } from '#core/program/library';
import { coldStart } from '#core/simulation/simulate';
import { programFile } from '#electron/station/dnc/tape/program-file';
import { Spool } from '#electron/station/dnc/tape/spool';
import { SpooledTape } from '#electron/station/dnc/tape/spooled-tape';
import { machineWith } from '../../../../support/programs';
import { folderWith } from '../../../support/folders';

/** Several pieces long. Each block's X is its own line's number, and every third line is blank. */
const LINES = Array.from({ length: 30_000 }, (_, index) =>
  index % 3 === 2 ? '' : `G0 X${index + 1} Z5 ; ÖÖÖÖÖÖÖÖÖÖÖÖÖ`,
);

function spooled(content, restart) {
  const file = join(folderWith({ 'long.nc': content }), 'long.nc');
  const spool = new Spool(folderWith());
  const order = {
    kind: 'drip',
    profile: presetFor('fagor8055', 'MILL'),
    restart,
    start: coldStart(machineWith()),
  };
  const report = spool.fill((store) => makeTape(order, programFile(file), libraryOf([]), store));
  return { spool, report, pieces: [...programFile(file).pieces()] };
}

it.each([
  ['\r\n', 'utf8'],
  ['\r', 'latin1'],
  ['\n\r', 'utf16le'],
])('reads a file with %j in %s in pieces, and loses no line', (lineEnd, encoding) => {
  const { spool, pieces } = spooled(Buffer.from(LINES.join(lineEnd), encoding));
  const blocks = [...spool.blocks()];
  expect([pieces.length > 2, blocks.length]).toEqual([true, 20_000]);
  expect(
    blocks.find(({ text, line }) => text !== `G0 X${line} Z5 ; OOOOOOOOOOOOO`),
  ).toBeUndefined();
});

it('names a faulty line far into the file', () => {
  expect(() => spooled(LINES.with(29_000, 'G0 X1,5').join('\n'))).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining({ line: 29_001 }) }),
  );
});

it('restarts far into the file', () => {
  const { spool, report } = spooled(LINES.join('\n'), { line: 29_999, pass: 1 });
  expect(report.preamble.at(-1)).toBe('X29998');
  expect([...spool.blocks()].at(-1)).toEqual({ text: 'X29999 Z5', line: 29_999 });
});

it('never ends a tape whose spool has lost blocks', () => {
  const { spool, report } = spooled('G0 X1\nG0 X2\n');
  truncateSync(join(spool.folder, 'blocks'), '1 G0 X1\n'.length);
  const tape = new SpooledTape(spool, report);
  expect([tape.next().line, tape.next().line]).toEqual([0, 1]);
  expect(() => tape.next()).toThrow('spoolDamaged');
});
