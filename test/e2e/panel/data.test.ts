import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

const BRACKET = '%BRACKET,MX,\nG0 X1\nM30\n';

describePanel('TABLES', () => {
  itOnPanel('edits, modifies, finds and clears rows', async (panel) => {
    await panel.choose('TABLES', 'ZERO OFFSETS');
    await panel.editRow('G159N7 X25.4 Y- 50.8');
    await expect.poll(panel.cursorRow).toEqual(['G159N7', '25.4000', '-50.8000', '0.0000']);

    await panel.choose('+', 'MM/INCH', '+', 'MODIFY');
    expect(await panel.editLine()).toBe('G159N7 X1 Y-2 Z0');
    await panel.enter(' B1');
    expect(await panel.report()).toMatch(/^0120/);
    expect(await panel.read('edit-cursor')).toBe('B');
    await panel.press('CL', 'CL', 'CL', 'CL', '3', 'ENTER');
    await expect.poll(panel.cursorRow).toEqual(['G159N7', '1.00000', '-2.00000', '3.00000']);

    await panel.choose('DELETE');
    await panel.press('ENTER');
    await expect.poll(panel.cursorRow).toEqual(['G159N7', '0.00000', '0.00000', '0.00000']);

    await panel.fromMainMenu('TABLES', 'TOOLS');
    await panel.editRow('T60 D2 F7');
    await panel.choose('INITIALIZE');
    await panel.press('ESC');
    await panel.choose('FIND', 'BEGINNING', 'FIND');
    await panel.enter('T60');
    expect(await panel.cursorRow()).toEqual(['T60', '2', '7', '0', '0.00', 'N A']);
    await panel.choose('INITIALIZE');
    await panel.press('ENTER');
    await expect.poll(panel.cursorRow).toEqual(['T60', '60', '0', '0', '0.00', 'N A']);
  });
});

describePanel('UTILITIES', () => {
  itOnPanel('imports a file, and exports it unchanged', async (panel) => {
    await panel.choose('UTILITIES', 'COPY');
    const [chooser] = await Promise.all([
      panel.page.waitForEvent('filechooser'),
      panel.choose('HARD DISK'),
    ]);
    await chooser.setFiles({ name: '77.nc', mimeType: 'text/plain', buffer: Buffer.from(BRACKET) });
    await expect
      .poll(async () => (await panel.cursorRow()).slice(0, 3))
      .toEqual(['P000077', 'BRACKET', String(BRACKET.length)]);

    const [download] = await Promise.all([
      panel.page.waitForEvent('download'),
      panel.choose('IN', 'HARD DISK'),
    ]);
    expect(download.suggestedFilename()).toBe('000077.PIM');
    expect(await readFile(await download.path(), 'latin1')).toBe(BRACKET);
  });
});
