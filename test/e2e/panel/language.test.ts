import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

const INDEXER = `M10
(MSG "PRESS F2")
N1 (IF KEY NE $FC01 GOTO N1)
(MSG "THANK YOU")
N2 (GOTO N2)
(SUB 510)
G91 A45
(RET)
`;

describePanel('the 8055 language', () => {
  itOnPanel('turns a fourth axis by an M function, reads a key, and loops', async (panel) => {
    await panel.dropFile('77.PIM', INDEXER);
    await panel.fromMainMenu('+', 'MACHINE PARAMETERS', 'GENERAL PARAMETERS');
    await panel.editRow('P3 = 7');
    await panel.press('ESC');
    await panel.choose('M FUNCTIONS');
    await panel.editRow('M10 S510 00000000');

    await panel.selectProgram(77);
    await panel.press('CYCLE START');
    await panel.screen.getByText('PRESS F2', { exact: true }).waitFor();
    expect(await panel.position('A')).toBe(45);
    await panel.press('F2');
    await panel.screen.getByText('THANK YOU', { exact: true }).waitFor();

    await panel.press('CYCLE STOP');
    await panel.until('INTERRUPTED');
    await panel.press('CYCLE START');
    await panel.until('IN EXECUTION');
    await panel.press('EMERGENCY STOP');
    await panel.until('EMERGENCY');
  });

  itOnPanel('refuses a tool that has left the magazine', async (panel) => {
    await panel.choose('TABLES', 'TOOL MAGAZINE');
    await panel.editRow('P1 T0');
    await panel.press('MAIN MENU', 'CYCLE START');
    await panel.until('ERROR');
    expect(await panel.screen.getByRole('alert').textContent()).toContain('ERROR 1016');
  });
});
