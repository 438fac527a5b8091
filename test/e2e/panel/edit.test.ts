import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { panel8055 } from '../../electron/support/cli';
import { folderWith } from '../../electron/support/folders';
import type { PanelPage } from '../support/panel-page';
import { describePanel, itOnPanel } from '../support/panel-suite';

const linesOf = (panel: PanelPage) => () => panel.screen.locator('.cm-line').allTextContents();

async function edit(panel: PanelPage, number: number, comment?: string) {
  await panel.fromMainMenu('EDIT');
  await panel.enter(String(number));
  if (comment !== undefined) await panel.enter(comment);
  await panel.page.getByTestId('edit-place').waitFor();
}

async function pressAtPc({ page }: PanelPage, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

describePanel('EDIT', () => {
  itOnPanel('writes a program block by block, which CYCLE START then runs', async (panel) => {
    await edit(panel, 20, 'LID');
    await panel.choose('+', 'EDITOR PARAMETERS', 'AUTO NUMBERING', 'ON');
    await pressAtPc(panel, 'Enter');
    await panel.choose('+', '+', 'EDIT', 'CNC LANGUAGE', 'Y');
    await panel.press('7', 'X', '5', 'ENTER');
    await expect.poll(panel.report).toContain('X');
    await panel.choose('FIX');
    await panel.press('ENTER');
    await pressAtPc(panel, 'Escape');
    await panel.choose('TEACH-IN');
    await panel.page.keyboard.type('Z-3');
    await pressAtPc(panel, 'F9');
    await expect.poll(() => panel.position('Z')).toBe(-3);
    await pressAtPc(panel, 'Escape');
    await panel.choose('Z');
    await pressAtPc(panel, 'Enter', 'Escape', 'Escape');
    await expect.poll(linesOf(panel)).toEqual(['%LID,MX,', 'N0 X5 Y7', 'N10 Z-3']);

    await panel.choose('MOVE BLOCK', 'INITIAL BLOCK', 'TO THE END');
    await pressAtPc(panel, 'PageUp');
    await panel.choose('START OPERATION', 'REPLACE');
    await panel.enter('Y7');
    await panel.enter('Y8');
    await panel.choose('TO THE END');
    await expect.poll(linesOf(panel)).toEqual(['%LID,MX,', 'N10 Z-3', 'N0 X5 Y8']);

    // With no wait in between: the start must not overtake the storing.
    await pressAtPc(panel, 'Home', 'F9');
    await panel.until('FINISHED');
    expect([await panel.position('X'), await panel.position('Y')]).toEqual([5, 8]);
  });

  itOnPanel('takes no change that would delay a stop while the machine runs', async (panel) => {
    const refusal = 'would delay the stop keys';
    await panel.dropFile('000020.PIM', `%BIG,MX,\n${'G1 X1 F100\n'.repeat(60_000)}`);
    await panel.dropFile('000021.PIM', '%WAIT,MX,\nG4 K99999\nM30\n');
    await panel.selectProgram(21);
    await panel.press('CYCLE START');
    await panel.until('IN EXECUTION');
    await edit(panel, 20);
    await panel.choose('REPLACE');
    await panel.enter('X1');
    await panel.enter('X3');
    await panel.choose('TO THE END');
    await expect.poll(panel.report).toContain(refusal);
    await panel.choose('REPLACE', 'ABORT', '+', 'RENUMBER', 'ALL BLOCKS');
    await expect.poll(panel.report).toContain(refusal);
    expect((await linesOf(panel)()).slice(1, 3)).toEqual(['G1 X3 F100', 'G1 X1 F100']);

    await pressAtPc(panel, 'Escape', 'End');
    await panel.fromMainMenu();
    await expect.poll(panel.title).toBe('MAIN MENU');
  });

  itOnPanel('is typed into at the PC, where the stops still work', async (panel) => {
    const refused: string[] = [];
    panel.page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) refused.push(message.text());
    });
    await edit(panel, 20, '');
    await panel.enter('n7 f9 x1O ; Go');
    await panel.page.keyboard.type('(goto n7)');
    await pressAtPc(panel, 'ArrowUp', 'Control+.');
    await panel.choose('+', 'RENUMBER', 'ALL BLOCKS');
    await expect.poll(linesOf(panel)).toEqual(['%,MX,', 'N10 X10 F9 ; Go', 'N20 (GOTO N10)']);
    await pressAtPc(panel, 'Control+z', 'Control+z', 'Control+e');
    await panel.screen.getByRole('alert').waitFor();
    expect(await linesOf(panel)()).toEqual(['%,MX,', 'N7 F9 X1O ; Go', '(GOTO N7)']);
    expect(refused).toEqual([]);
  });

  itOnPanel(
    'goes to the block of a move that is clicked',
    async (panel) => {
      await panel.dropFile('30.nc', 'G0 X-50 Y0 Z0\n; ACROSS\nG1 X50 F100\nM30');
      await edit(panel, 30);
      // The only cut is in the middle of the view.
      const clickedLine = async () => {
        await panel.screen.locator('canvas').click();
        return panel.read('edit-place');
      };
      await expect.poll(clickedLine).toBe('Line 3 of 4');
    },
    { webGl: true },
  );

  itOnPanel('loses nothing to a killed process, or to a change from outside', async (panel) => {
    const data = folderWith({ 'programs/000020.PIM': 'X1\n' });
    const file = join(data, 'programs/000020.PIM');
    async function serve() {
      const server = panel8055('serve', '--listen', '0', '--data', data);
      await panel.page.goto(await server.address());
      await panel.screen.waitFor();
      return server;
    }
    const first = await serve();
    await edit(panel, 20);
    await panel.page.keyboard.type('G0 ');
    const journal = () => readFileSync(join(data, 'drafts/000020.PIM.journal'), 'utf8');
    await expect.poll(journal).toContain('G0 X1');
    first.child.kill('SIGKILL');
    await first.ended;
    expect(readFileSync(file, 'utf8')).toBe('X1\n');

    await serve();
    await panel.screen.getByText('Program 20 has changes that are not stored').waitFor();
    await pressAtPc(panel, 'Escape');
    await edit(panel, 20);
    await panel.choose('KEEP THIS TEXT');
    await expect.poll(panel.report).toContain('is stored');
    expect(readFileSync(file, 'utf8')).toBe('G0 X1\n');

    writeFileSync(file, 'X22\n');
    await expect.poll(panel.report).toContain('changed from outside');
    await panel.page.keyboard.type('G1 ');
    await expect.poll(linesOf(panel)).toEqual(['G1 X22']);
    writeFileSync(file, 'X333\n');
    await panel.choose('TAKE THE FILE');
    await expect.poll(linesOf(panel)).toEqual(['X333']);
  });
});
