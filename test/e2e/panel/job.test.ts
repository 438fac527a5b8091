import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

/** Waits until an axis has come to a coordinate. */
const reaches = (panel, axis, value, reading = 'actual') =>
  expect.poll(() => panel.position(axis, reading)).toBe(value);

async function mdi(panel, block) {
  await panel.page.keyboard.type(block);
  await panel.press('CYCLE START');
  await expect.poll(panel.editLine).toBe('');
}

describePanel('a job', () => {
  itOnPanel(
    'is set up from power-on: home, tool, zero, program, simulation, run',
    async (panel) => {
      await panel.switchOn('×100');
      await expect.poll(panel.situation).toContain('Not homed');
      await panel.fromMainMenu('JOG', 'REFERENCE SEARCH', 'ALL');
      await panel.press('CYCLE START');
      await expect.poll(panel.situation).toBe('');

      await panel.fromMainMenu('TABLES', 'ZERO OFFSETS');
      await panel.editRow('G56 X20 Y30 Z-300');
      await panel.fromMainMenu('JOG', 'MDI');
      for (const block of ['G56', 'T9 D9', 'G53 Z-200']) await mdi(panel, block);
      await reaches(panel, 'Z', 100);
      await panel.fromMainMenu('JOG', 'TOOL CALIBRATION', 'Z');
      await panel.enter('25');
      await panel.choose('LOAD Z');
      await expect.poll(() => panel.read('offset')).toMatch(/L\s*00075.000/);

      await panel.fromMainMenu('EDIT');
      await panel.enter('50');
      await panel.screen.getByText('omment').first().waitFor();
      await panel.enter('FIRST JOB');
      await panel.choose('EDIT', 'CNC LANGUAGE');
      for (const block of ['G56', 'G43 G0 X0 Y0 Z5 S900 T9 D9 M3', 'G1 Z-2 F300', 'X40', 'M30']) {
        await panel.enter(block);
        await panel.screen
          .getByRole('textbox', { name: 'Program text' })
          .getByText(block)
          .waitFor();
      }
      await panel.press('MAIN MENU');

      await panel.choose('SIMULATE', 'G FUNCTIONS');
      await panel.enter('50');
      await panel.choose('DISPLAY SELECTION', 'POSITION');
      await panel.press('CYCLE START');
      await panel.until('FINISHED');
      expect(await panel.position('Z', 'machine')).toBe(-200);

      await panel.selectProgram(50);
      await panel.press('CYCLE START');
      await reaches(panel, 'X', 60, 'machine');
      await panel.until('FINISHED');
      expect(await panel.position('Z', 'machine')).toBe(-227);
    },
  );

  // The first start has T1 with R5 L85 and T2 with R3 L72, and its part zero at Z-220.
  const slowEdge = [
    '%EDGE,MX,',
    'T1 D1',
    'G43 G0 X-20 Y0 Z20 S900 M3',
    'G1 Z-3 F900',
    'G41 X0',
    'X200 F4',
    'M0',
    'M30',
  ].join('\n');

  async function stopOnEdge(panel) {
    await panel.dropFile('60.PIM', slowEdge);
    await panel.selectProgram(60);
    await panel.switchOn('×10');
    await panel.press('CYCLE START');
    await expect.poll(panel.currentBlock).toContain('X200');
    await expect.poll(() => panel.position('X')).toBeGreaterThan(0.2);
    await panel.press('CYCLE STOP');
    await panel.until('INTERRUPTED');
    await expect.poll(panel.conditions).toContain('FREAL=00000.0');
  }

  itOnPanel('goes on with another tool after one has broken', async (panel) => {
    await stopOnEdge(panel);
    const x = await panel.position('X');
    await panel.choose('TOOL INSPECTION');
    await expect.poll(panel.title).toBe('TOOL INSPECTION');
    await panel.turnSelector('step', 10000);
    await panel.press('Z+');
    await reaches(panel, 'Z', 7);
    await panel.turnSelector('feed', 100);
    await panel.choose('MDI');
    await mdi(panel, 'X-50 Z60 M5');
    await expect.poll(panel.conditions).not.toContain('M03');
    await mdi(panel, 'T2 D2');
    await expect.poll(panel.conditions).toContain('T0002');
    await panel.press('ESC');
    await panel.choose('MODIFY OFFSETS', 'K (LENGTH)');
    await panel.enter('-0.1');
    await expect.poll(() => panel.read('offset')).toMatch(/K\s*-00000.100/);
    await panel.press('ESC', 'CYCLE START');
    await expect.poll(panel.report).toContain('REPOSITIONING');

    await panel.choose('REPOSITIONING');
    await panel.press('CYCLE START');
    await panel.screen.getByText(/^In place/).waitFor();
    expect(await panel.position('X')).toBeCloseTo(x, 1);
    expect(await panel.conditions()).toContain('M03');
    await panel.switchOn('×1000');
    await panel.press('CYCLE START');
    await reaches(panel, 'X', 200);
    await panel.choose('DISPLAY SELECTION', 'POSITION');
    expect([await panel.position('Y', 'part'), await panel.position('Z', 'machine')]).toEqual([
      3, -151.1,
    ]);
  });

  itOnPanel('is taken up after a reset, by the automatic search', async (panel) => {
    await stopOnEdge(panel);
    expect(await panel.screen.innerText()).toMatch(/TIME LEFT\s*00:4\d:/);
    await panel.turnSelector('feed', 50);
    await expect.poll(() => panel.screen.innerText()).toMatch(/TIME LEFT\s*01:3\d:/);
    await panel.press('RESET');
    await panel.until('READY');
    await panel.choose('BLOCK SELECTION', 'EXEC G SEARCH', 'STOP BLOCK', 'AUTOMATIC SEARCH');
    await panel.press('CYCLE START');
    await panel.screen.getByText('S900 M03').waitFor();
    await panel.press('CYCLE START');
    await panel.screen.getByText(/^In place/).waitFor();
    expect([await panel.position('Y'), await panel.position('Z')]).toEqual([5, -3]);
    await panel.press('CYCLE START');
    await expect.poll(panel.currentBlock).toContain('X200');
  });
});
