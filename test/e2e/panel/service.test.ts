import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

const row = (panel) => async () =>
  (await panel.cursorRow()).filter((_, at) => [0, 1, 5].includes(at));
const says = (panel, news) => expect.poll(panel.report).toContain(news);

describePanel('UTILITIES, STATUS and PLC', () => {
  itOnPanel('copy, rename, delete, recover and protect a program', async (panel) => {
    await panel.choose('UTILITIES', 'COPY', 'MEMORY');
    await panel.page.keyboard.type('1');
    await panel.choose('IN', 'MEMORY');
    await panel.enter('20');
    await says(panel, 'Copied');

    await panel.fromMainMenu('UTILITIES', 'RENAME', 'TO', 'NEW NUMBER');
    await panel.enter('30');
    await says(panel, 'P000020 is now P000030');
    await panel.choose('DELETE');
    await panel.enter('30');
    await panel.enter('');
    await says(panel, 'Deleted P000030');
    await panel.choose('DELETE', 'RECOVER');
    await expect.poll(panel.cursorRow).toContain('deleted');
    await panel.enter('');
    await panel.enter('');
    await says(panel, 'back, as P000030');

    await panel.choose('PROTECTIONS', 'USER PERMISSIONS');
    await panel.enter('');
    await panel.choose('(H) HIDDEN', '(M) MODIFIABLE');
    await panel.enter('');
    await expect.poll(row(panel)).toEqual(['P000030', expect.any(String), '-H-X']);
    await panel.fromMainMenu('UTILITIES', 'DELETE');
    expect(await panel.screen.getByRole('grid').textContent()).not.toContain('P000030');
    await panel.enter('30');
    await says(panel, 'protected');
  });

  itOnPanel(
    'set a mark that a program reads, log its error, and restore a backup',
    async (panel) => {
      await panel.dropFile(
        '77.nc',
        '%WAIT,MX,\nN1 (IF PLCMM12 EQ 0 GOTO N1)\n(ERROR 12, "No vice")\n',
      );
      await panel.selectProgram(77);
      await panel.press('CYCLE START');
      await panel.fromMainMenu('+', 'PLC', 'MONITORING');
      await panel.enter('M12');
      await expect.poll(panel.cursorRow).toContain('M12');
      await panel.choose('TOGGLE 0/1');
      await panel.screen.getByRole('alert').waitFor();
      await panel.press('ESC');

      await panel.fromMainMenu('+', 'STATUS', 'CNC');
      await expect.poll(() => panel.read('notes')).toContain('000077.PIM, at line 3');
      await panel.choose('BACKUP / RESTORE');
      const [download] = await Promise.all([
        panel.page.waitForEvent('download'),
        panel.choose('BEGIN BACKUP'),
      ]);
      const [chooser] = await Promise.all([
        panel.page.waitForEvent('filechooser'),
        panel.choose('BEGIN RESTORE'),
      ]);
      await chooser.setFiles(await download.path());
      await panel.screen.getByRole('alertdialog').waitFor();
      await panel.enter('');
      await expect.poll(() => panel.read('notes')).toContain('is restored');
    },
  );
});
