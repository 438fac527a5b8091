import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from '../../electron/support/folders';
import { SMALL_BACKUP } from '../../support/backup';
import type { PanelPage } from '../support/panel-page';
import { describePanel, itOnPanel } from '../support/panel-suite';

async function pick(panel: PanelPage, key: string, path: string): Promise<void> {
  const [chooser] = await Promise.all([panel.page.waitForEvent('filechooser'), panel.choose(key)]);
  await chooser.setFiles(path);
}

describePanel('table files', () => {
  itOnPanel('loads parameters, deletes a run of them, and saves the rest', async (panel) => {
    await panel.choose('TABLES', 'GLOBAL PARAMETERS', 'LOAD');
    await pick(panel, 'FILE', join(folderWith({ GUP: 'P100 1\nP101 2\nP102 - 3.5\n' }), 'GUP'));
    await expect.poll(panel.cursorRow).toEqual(['P100', '1', '']);
    await panel.choose('DELETE', 'UP TO');
    await panel.enter('101');
    await expect.poll(panel.cursorRow).toEqual(['P100', '0', '']);

    await panel.choose('+', 'SAVE');
    const [download] = await Promise.all([
      panel.page.waitForEvent('download'),
      panel.choose('FILE'),
    ]);
    expect(download.suggestedFilename()).toMatch(/^GUP/);
    expect(await readFile(await download.path(), 'latin1')).toMatch(/P101 +0\s+P102 +- +3\.50000/);
  });

  itOnPanel(
    'imports a backup after asking, and goes back to the earlier machine',
    async (panel) => {
      await panel.choose('+', 'MACHINE PARAMETERS', '+');
      await pick(panel, 'IMPORT BACKUP', folderWith(SMALL_BACKUP));
      await expect.poll(() => panel.read('notes')).toMatch(/^Replace.*The axis U/);
      await panel.choose('IMPORT');
      await expect.poll(() => panel.read('notes')).toMatch(/^The simulated machine is now/);
      await panel.fromMainMenu('TABLES', 'ZERO OFFSETS');
      await expect.poll(panel.cursorRow).toEqual(['G54', '10.00000', '2.00000', '-1.00000']);

      await panel.fromMainMenu('+', 'MACHINE PARAMETERS', '+', 'EARLIER MACHINE');
      await panel.press('ENTER');
      await panel.fromMainMenu('TABLES', 'ZERO OFFSETS');
      await expect.poll(panel.cursorRow).toEqual(['G54', '-60.0000', '-40.0000', '-220.0000']);
    },
  );
});
