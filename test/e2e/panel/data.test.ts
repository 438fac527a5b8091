import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { hasPty, Pty, XOFF } from '../../support/pty';
import type { PanelPage } from '../support/panel-page';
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
    expect(await panel.cursorRow()).toEqual(['T60', '2', '7', '0', '0.00']);
    await panel.choose('INITIALIZE');
    await panel.press('ENTER');
    await expect.poll(panel.cursorRow).toEqual(['T60', '60', '0', '0', '0.00']);
  });
});

describePanel('UTILITIES', () => {
  itOnPanel('imports a file, and exports it unchanged', async (panel) => {
    await panel.choose('UTILITIES', 'COPY');
    const [chooser] = await Promise.all([
      panel.page.waitForEvent('filechooser'),
      panel.press('F1'),
    ]);
    await chooser.setFiles({ name: '77.nc', mimeType: 'text/plain', buffer: Buffer.from(BRACKET) });
    await expect
      .poll(async () => (await panel.cursorRow()).slice(0, 3))
      .toEqual(['P000077', 'BRACKET', String(BRACKET.length)]);

    const [download] = await Promise.all([
      panel.page.waitForEvent('download'),
      panel.choose('EXPORT'),
    ]);
    expect(download.suggestedFilename()).toBe('000077.PIM');
    expect(await readFile(await download.path(), 'latin1')).toBe(BRACKET);
  });
});

async function send(panel: PanelPage, number: number): Promise<void> {
  await panel.choose('PROGRAM');
  await panel.enter(String(number));
  await panel.choose('SEND');
  expect(await panel.screen.getByRole('alertdialog').textContent()).toContain('Arm the control');
  await panel.press('ENTER');
}

describePanel(
  'DNC',
  () => {
    itOnPanel('sends one program, and aborts another that the control paused', async (panel) => {
      const control = new Pty();
      const transfer = () => panel.read('transfer');
      try {
        await panel.dropFile('77.PIM', BRACKET);
        await panel.dropFile('78.PIM', `%LONG,MX,\n${'G1 X1 Y1 F100\n'.repeat(20_000)}M30\n`);
        await panel.choose('+', 'DNC', 'SEND');
        expect(await panel.report()).toContain('Choose a port');
        await panel.choose('PORT');
        await panel.enter(control.path);
        await panel.choose('CHANGE SETTING');
        await expect.poll(panel.cursorRow).toEqual(['Baud rate', '19200', 'P0 BAUDRATE = 8']);

        await send(panel, 77);
        expect(await control.untilEnd()).toBe(`${BRACKET}\x04`);
        await expect.poll(transfer).toContain('P000077 was sent');

        await send(panel, 78);
        await expect.poll(transfer).toMatch(/Sending P000078: .* left.*G1 X1 Y1 F100/);
        control.write(XOFF);
        await expect.poll(transfer).toContain('paused');
        await panel.choose('ABORT');
        await expect.poll(transfer).toContain('aborted');
      } finally {
        control.close();
      }
    });
  },
  !hasPty && 'There are no pseudo-terminals here.',
);
