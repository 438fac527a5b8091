import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

async function newProgram(panel) {
  await panel.fromMainMenu('EDIT');
  await panel.enter('77');
  await panel.screen.getByRole('textbox', { name: /000077/ }).waitFor();
  await panel.enter('FORMS');
  await panel.softkeys.getByText('MODIFY').waitFor();
}

const lit = (panel) => () => panel.screen.locator('svg [data-lit=true]').allTextContents();
const program = (panel) => () => panel.screen.locator('.cm-line').allTextContents();

describePanel('help and forms', () => {
  itOnPanel('fills a cycle in by the keys, and shows each fault at its field', async (panel) => {
    await newProgram(panel);
    await panel.choose('EDIT', 'INTERACTIVE');
    await panel.enter('G83');
    await panel.choose('G99');
    for (const value of ['', '10', 'P100', '2']) await panel.enter(value);
    await expect.poll(lit(panel)).toEqual(['I', 'I', 'I']);

    await panel.enter('-4,5');
    await expect.poll(panel.report).toContain('neither a number');
    await panel.press('ESC');
    await panel.enter('-4');
    await panel.enter('0');
    await panel.choose('WRITE BLOCK');
    await expect.poll(panel.cursorRow).toEqual(['J', 'Number of pecks', '0']);
    expect(await panel.read('field-fault')).toContain('from 1 to 9999');

    await panel.page.keyboard.type('3');
    await expect.poll(() => panel.read('form-block')).toBe('G83 G99 X10 YP100 Z2 I-4 J3');
    await panel.choose('WRITE BLOCK');
    await expect.poll(program(panel)).toContain('G83 G99 X10 YP100 Z2 I-4 J3');
  });

  itOnPanel('explains a word, and changes a cycle by mouse', async (panel) => {
    await newProgram(panel);
    await panel.choose('EDIT', 'CNC LANGUAGE');
    await panel.page.keyboard.type('N20 G88 Z2 I-6 J15');
    await panel.press('HELP');
    await panel.screen.getByRole('heading', { name: 'J Radius' }).waitFor();
    expect(await lit(panel)()).toEqual(['J']);
    await panel.enter(' B3 M8 ; SEAT');
    await expect.poll(program(panel)).toContain('N20 G88 Z2 I-6 J15 B3 M8 ; SEAT');

    await panel.press('ESC');
    await panel.choose('INTERACTIVE');
    await panel.screen.locator('svg [data-field=B] text').click();
    await panel.enter('1.5');
    await panel.screen.getByRole('row', { name: 'Reference plane' }).click();
    await panel.choose('CLEAR FIELD');
    await panel.press('ESC');
    await panel.screen.getByRole('alertdialog').waitFor();
    await panel.press('ESC');
    await panel.choose('WRITE BLOCK');
    await expect.poll(program(panel)).toContain('N20 G88 I-6 J15 B1.5 M8 ; SEAT');
    expect((await program(panel)()).join()).not.toContain('B3');

    await panel.choose('INTERACTIVE', 'G98', 'OTHER CYCLE');
    await panel.press('ENTER');
    await panel.enter('60');
    for (const value of ['', '', '40', '3']) await panel.enter(value);
    await panel.choose('WRITE BLOCK');
    await expect
      .poll(async () => (await program(panel)()).slice(1, 3))
      .toEqual(['N20 G88 I-6 J15 B1.5 M8 ; SEAT', 'G60 I40 K3']);
  });
});
