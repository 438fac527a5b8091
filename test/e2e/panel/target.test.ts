import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

describePanel('a real control as the target', () => {
  itOnPanel('is marked on every screen, and moves only once armed', async (panel) => {
    const banner = () => panel.read('target');
    async function arm() {
      await panel.fromMainMenu('+', 'DNC');
      await panel.choose('+', 'TARGET');
      await panel.choose('ARM');
      await panel.press('ENTER');
      await expect.poll(banner).toMatch(/PRACTICEARMED/);
    }
    await panel.dropFile('77.PIM', '%LOOP,MX,\nG0 X0 Y0\nN1 G91 X5\n(RPT N1,N1) N3\nM30\n');
    await panel.choose('+', 'DNC');
    await panel.choose('+', 'TARGET');
    await panel.press('Down', 'ENTER');
    await expect.poll(banner).toMatch(/REAL CONTROL PRACTICE.*NOT ARMED.*only stops sending/);

    await panel.fromMainMenu('JOG');
    await panel.turnSelector('step', 1000);
    await panel.press('Z+');
    await expect.poll(panel.report).toContain('not armed');
    await arm();
    await panel.fromMainMenu('JOG');
    await panel.press('Z+');
    await expect.poll(() => panel.position('Z', 'command')).toBe(1);
    expect(await panel.screen.textContent()).toMatch(/COMMANDED, NOT MEASURED.*ΔZ/);

    await panel.press('RESET');
    await expect.poll(banner).toContain('NOT ARMED');
    await arm();
    await panel.fromMainMenu('EXECUTE');
    await panel.enter('77');
    await panel.softkeys.getByText('MDI').waitFor();
    await panel.press('CYCLE START');
    await panel.screen.getByText('starts in millimetres').waitFor();
    await panel.press('CYCLE START');
    await panel.until('SENT');
    expect(await panel.position('X', 'command')).toBe(20);
  });
});
