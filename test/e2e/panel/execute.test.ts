import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

const SHOP_PROGRAM = join(import.meta.dirname, '../../../../shared/real/router-backup/100906.PIM');

const program = (...blocks: string[]): string => ['%TEST,MX,', ...blocks].join('\n');

describePanel('EXECUTE', () => {
  itOnPanel('runs the sample program at the first press of CYCLE START', async (panel) => {
    await panel.switchOn('×100');
    await panel.press('CYCLE START');
    await panel.until('FINISHED');
    expect(await panel.title()).toBe('EXECUTION');
    expect(await panel.conditions()).toContain('PARTC=00001');
  });

  itOnPanel('waits at 0 %, stops, resumes and resets', async (panel) => {
    await panel.dropFile('20.PIM', program('N5 G1 X400 F100 S1000 M3', 'M30'));
    await panel.selectProgram(20);
    await panel.turnSelector('feed', 0);
    await panel.press('CYCLE START');
    await expect.poll(panel.situation).toContain('turn the selector');
    expect(await panel.position('X', 'command')).toBe(400);
    const start = await panel.position('X');
    expect(await panel.position('X', 'toGo')).toBe(400 - start);

    await panel.turnSelector('feed', 120);
    await panel.press('Spindle faster');
    await expect.poll(panel.conditions).toMatch(/F00100.0000 %120\s*S01000.0000 %105.*G01.*M03/);
    await expect.poll(() => panel.position('X')).toBeGreaterThan(start);

    await panel.press('RESET');
    await expect.poll(panel.report).toContain('CYCLE STOP');
    await panel.press('CYCLE STOP');
    await panel.until('INTERRUPTED');
    await panel.fromMainMenu('UTILITIES');
    expect((await panel.cursorRow()).at(-1)).toBe('*--MX');

    await panel.fromMainMenu('EXECUTE');
    await expect.poll(panel.currentBlock).toContain('N5 G1 X400');
    await panel.press('CYCLE START');
    await panel.until('IN EXECUTION');
    await panel.press('EMERGENCY STOP');
    await panel.until('EMERGENCY');
    await panel.press('EMERGENCY STOP', 'RESET');
    await panel.until('READY');
  });

  itOnPanel('obeys single block, block skip and optional stop', async (panel) => {
    await panel.dropFile('21.PIM', program('G0 X1', 'X2', '/X300', 'M1', 'Y3', 'M30'));
    await panel.selectProgram(21);
    for (const name of ['×100', '/1', 'M01']) await panel.switchOn(name);
    await panel.choose('SINGLE BLOCK');
    await panel.press('CYCLE START');
    await expect.poll(panel.situation).toContain('Single block');
    expect(await panel.position('X')).toBe(1);

    await panel.choose('SINGLE BLOCK');
    await panel.press('CYCLE START');
    await expect.poll(panel.situation).toContain('Program stop');
    expect(await panel.position('X')).toBe(2);

    await panel.choose('DISPLAY SELECTION', 'POSITION');
    await panel.press('CYCLE START');
    await panel.until('FINISHED');
    expect(await panel.position('Y', 'part')).toBe(3);
  });

  itOnPanel('foretells an error, then shows it with its number and line', async (panel) => {
    await panel.dropFile('22.PIM', program('G0 X1', 'G999', 'M30'));
    await panel.selectProgram(22);
    await expect.poll(() => panel.read('prospects')).toMatch(/Error 0008\s*000022.PIM line 3/);
    await panel.press('CYCLE START');
    const box = panel.screen.getByRole('alert');
    expect(await box.textContent()).toMatch(/ERROR 0008\s*000022.PIM line 3/);
    await panel.press('ESC');
    await box.waitFor({ state: 'detached' });
    expect(await panel.title()).toBe('EXECUTION');
  });

  itOnPanel('runs MDI blocks, points at a fault, and recalls earlier ones', async (panel) => {
    await panel.selectProgram(1);
    await panel.choose('MDI');
    await panel.switchOn('×100');
    await panel.press('G', '0', 'SP', 'X', '-', '7', '.', '5', 'SHIFT', ';', 'CAPS', 'A');
    expect(await panel.editLine()).toBe('G0 X-7.5;a');
    await panel.press('CAPS', 'CYCLE START');
    await expect.poll(() => panel.position('X')).toBe(-7.5);
    await panel.until('READY');

    await panel.page.keyboard.type('x1 g17');
    await panel.press('CYCLE START');
    await expect.poll(panel.report).toMatch(/^0004/);
    expect(await panel.read('edit-cursor')).toBe('G');

    await panel.press('Up');
    expect(await panel.editLine()).toBe('G0 X-7.5;a');
  });
});

describePanel(
  "a shop's router program",
  () => {
    itOnPanel('runs to M30 once units and travel are set', async (panel) => {
      await panel.dropFile('100906.PIM', readFileSync(SHOP_PROGRAM, 'latin1'));
      await panel.fromMainMenu('+', 'MACHINE PARAMETERS', 'GENERAL PARAMETERS');
      await panel.editRow('P8 = 1');
      await expect.poll(panel.indicators).toContain('INCH');
      await panel.press('ESC');
      await panel.choose('AXIS PARAMETERS');
      for (const axis of ['X', 'Y', 'Z']) {
        await panel.choose(axis);
        await panel.editRow('P5 = 100');
        await panel.editRow('P6 = -100');
        await panel.press('ESC');
      }

      await panel.selectProgram(100_906);
      await panel.switchOn('×1000');
      await panel.press('CYCLE START');
      await panel.until('FINISHED', 80_000);
      expect([await panel.position('X'), await panel.position('Y')]).toEqual([72, -10]);
    });
  },
  !existsSync(SHOP_PROGRAM) && `${SHOP_PROGRAM} is not there.`,
);
