import { expect, onTestFinished } from 'vitest';
import { EOT, hasPty, Pty, XOFF } from '../../support/pty';
import type { PanelPage } from '../support/panel-page';
import { describePanel, itOnPanel } from '../support/panel-suite';

const BRACKET = '%BRACKET,MX,\nG0 X1\nM30\n';
const LONG = `%LONG,MX,\nT1 D1\nM6\nS900 M3 M8\nG0 G43 X0 Y0 Z5\n${'G1 X1 Y1 F100\nG1 X2 Y2 F100\n'.repeat(2000)}M30\n`;

function plugIn(): Pty {
  const control = new Pty();
  onTestFinished(() => control.close());
  return control;
}

async function choosePort(panel: PanelPage, port: string): Promise<void> {
  await panel.choose('PORT');
  await panel.enter(port);
  await panel.screen.getByRole('textbox').waitFor({ state: 'detached' });
}

/** Ends on the DNC mode's first page. */
async function addMachine(panel: PanelPage, port: string): Promise<void> {
  await panel.fromMainMenu('+', 'DNC', '+', 'MACHINES', 'NEW MACHINE', 'FAGOR 8055');
  await panel.enter('MILL');
  await choosePort(panel, port);
  await panel.fromMainMenu('+', 'DNC');
}

async function pick(panel: PanelPage, key: string, program: number): Promise<void> {
  await panel.choose(key);
  await panel.enter(String(program));
}

const shows = (panel: PanelPage, testId: string) => expect.poll(() => panel.read(testId));

describePanel('DNC with the practice control', () => {
  itOnPanel('names a faulty line, and restarts a drip feed that broke off', async (panel) => {
    await panel.dropFile('77.PIM', '%FAULTY,MX,\nG0 X1\nG1 X2 X3 <B>\nM30\n');
    await panel.dropFile('78.PIM', LONG);
    await panel.choose('+', 'DNC');

    await pick(panel, 'SEND', 77);
    await shows(panel, 'notes').toMatch(/cannot be sent.*line 3/);
    await expect.poll(panel.currentBlock).toBe('G1 X2 X3 <B>');
    await panel.page.keyboard.press('Escape');

    await pick(panel, 'DRIP FEED', 78);
    await panel.choose('START');
    await shows(panel, 'transfer').toMatch(/line \d\d/);
    await panel.choose('PAUSE', 'RESUME', 'ABORT');
    await shows(panel, 'transfer').toContain('aborted');

    await pick(panel, 'DRIP FEED', 78);
    await shows(panel, 'notes').toMatch(/broke off at line \d\d/);
    await panel.choose('RESTART AT A LINE');
    await panel.enter('4005');
    await panel.enter('');
    await shows(panel, 'notes').toMatch(/from line 4005, pass 1.*RUNS FIRST.*X1/);
    await panel.page.keyboard.press('F9');
    await expect.poll(panel.report).toContain('more to read');
    await panel.page.keyboard.press('F9');
    await shows(panel, 'transfer').toContain('Drip feed P000078: complete');
  });
});

describePanel(
  'DNC over a serial line',
  () => {
    itOnPanel('sends one program, and aborts another that the control holds', async (panel) => {
      const control = plugIn();
      await panel.dropFile('77.PIM', BRACKET);
      await panel.dropFile('78.PIM', LONG);
      await addMachine(panel, control.path);
      for (const key of ['Enter', 'ArrowDown', 'ArrowRight', 'ArrowRight']) {
        await panel.page.keyboard.press(key);
      }
      await expect.poll(panel.cursorRow).toEqual(['Baud rate', '38400', 'P0 BAUDRATE = 9']);
      await panel.page.keyboard.press('Escape');

      await pick(panel, 'SEND', 77);
      await shows(panel, 'notes').toContain('Arm it first');
      expect(control.collect()).toBe('');
      await panel.page.keyboard.press('Enter');
      expect(await control.untilEnd()).toBe(BRACKET + EOT);
      await shows(panel, 'transfer').toContain('Send P000077: complete');

      await pick(panel, 'SEND', 78);
      await panel.choose('START');
      await shows(panel, 'transfer').toMatch(/under way.*F100.* left/);
      control.write(XOFF);
      await shows(panel, 'transfer').toContain('held by the control');
      await panel.choose('ABORT');
      await shows(panel, 'transfer').toContain('aborted');
    });

    itOnPanel('compares a reception with the program that it replaced', async (panel) => {
      const control = plugIn();
      await panel.dropFile('77.PIM', BRACKET);
      await addMachine(panel, control.path);
      await panel.choose('RECEIVE');
      await shows(panel, 'transfer').toContain('waiting');
      control.write(BRACKET.replace('X1', 'X2 ;<B>') + EOT);
      await shows(panel, 'transfer').toContain('replaced P000077');

      await panel.choose('+', 'LOG', 'COMPARE');
      expect(await panel.screen.getByRole('deletion').textContent()).toBe('G0 X1');
      expect(await panel.screen.getByRole('insertion').textContent()).toBe('G0 X2 ;<B>');
    });

    itOnPanel('monitors escape sequences without obeying them', async (panel) => {
      const control = plugIn();
      const complaints: string[] = [];
      await addMachine(panel, control.path);
      panel.page.on(
        'console',
        (entry) => entry.type() === 'error' && complaints.push(entry.text()),
      );
      await panel.choose('DNC ON', '+', 'MONITOR');
      await panel.screen.getByRole('img', { name: 'OPEN: on' }).waitFor();

      control.write('FIRST\n\x1b[2J\x1b[6n\x07LAST');
      await shows(panel, 'traffic').toMatch(/FIRST<LF>.*<ESC>\[2J<ESC>\[6n<BEL>LAST/);
      await panel.page.getByTestId('traffic').click();
      await panel.choose('HEX');
      await shows(panel, 'traffic').toMatch(/1B\s5B\s32\s4A/);
      // Among them would be any breach of the content security policy.
      expect(complaints).toEqual([]);
    });

    itOnPanel('has the simulated 8055 receive and send by the real keys', async (panel) => {
      const pc = plugIn();
      await panel.choose('+', 'MACHINE PARAMETERS', 'SERIAL PORT PARAMETERS', '+');
      await choosePort(panel, pc.path);
      await panel.choose('+');
      await panel.editRow('P9 = 3');
      await expect.poll(panel.cursorRow).toEqual(['P9', 'EOFCHR', '3', 'End of file: ETX']);

      await panel.fromMainMenu('UTILITIES', 'COPY', 'SERIAL LINE');
      await pick(panel, 'IN', 1);
      expect(await panel.screen.getByRole('alertdialog').textContent()).toContain('Replace it');
      await panel.page.keyboard.press('Enter');
      await shows(panel, 'transfer').toContain('waiting');
      pc.write(`${BRACKET}\x03`);
      await shows(panel, 'transfer').toContain('replaced P000001');

      await panel.page.keyboard.type('1');
      await panel.choose('IN', 'SERIAL LINE');
      expect(await pc.untilEnd('\x03')).toContain(BRACKET);
      await shows(panel, 'transfer').toContain('Send P000001: complete');
    });
  },
  !hasPty && 'There are no pseudo-terminals here.',
);
