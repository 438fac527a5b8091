import { expect, it } from 'vitest';
import type { TableAnswers } from '#core/control/protocol/table-protocol';
import { folderWith } from '../../support/folders';
import { openStation } from '../../support/station';

const CALLER = '%CALLER,MX,\n(PLCOFX=2)\n(P1=4)\n(PCALL 7,B9)\nM30\n(SUB 7)\nM00\nG4\n(RET)\n';

it("shows the PLC's offset and each level of local parameters, and saves a level", async () => {
  const { ask, state } = await openStation(folderWith({ 'programs/000050.PIM': CALLER }));
  await ask({ type: 'selectProgram', number: 50 });
  await ask({ type: 'cycleStart' });
  await expect.poll(() => state.control.state).toBe('held');

  const live = (await ask({ type: 'readLiveTables' })) as TableAnswers['readLiveTables'];
  expect([live.plcOffset[0], live.values[1], live.levels.map((level) => level[1])]).toEqual([
    2,
    4,
    [9],
  ]);
  const { bytes } = (await ask({ type: 'saveTable', table: 'LP1' })) as TableAnswers['saveTable'];
  expect(new TextDecoder().decode(bytes)).toMatch(/P 1 +9\s/);
});
