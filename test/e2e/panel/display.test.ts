import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

/** WCAG's least size of a target, in pixels. */
const FINGER = 24;

function outOfReach(controls: Element[], least: number): (string | null)[] {
  return controls
    .filter((control) => {
      const { left, top, right, bottom, width, height } = control.getBoundingClientRect();
      const isOutside = left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
      const touched = document.elementFromPoint(left + width / 2, top + height / 2);
      return isOutside || Math.min(width, height) < least || !control.contains(touched);
    })
    .map((control) => control.ariaLabel ?? control.textContent);
}

describePanel('the display', () => {
  itOnPanel(
    "follows the browser's language until another is chosen, which the station keeps",
    async ({ page }) => {
      const language = () => page.locator('html').getAttribute('lang');
      expect(await language()).toBe('es');
      await page.locator('button[aria-expanded]').click();
      await page.getByRole('button', { name: 'Deutsch' }).click();
      await expect.poll(language).toBe('de');
      await page.getByRole('button', { name: 'English' }).click();
      await page.getByRole('heading', { name: 'MAIN MENU' }).waitFor();
      await page.getByRole('button', { name: 'Compact' }).click();
      await page.getByRole('button', { name: 'Compact', pressed: true }).waitFor();

      await page.reload();
      await page.getByRole('heading', { name: 'MAIN MENU' }).waitFor();
      expect(await language()).toBe('en');
      expect(await page.getByRole('button', { name: 'Q', exact: true }).count()).toBe(0);
    },
    { locale: 'es-MX' },
  );

  itOnPanel(
    'is compact in a small window, and is worked there by touch alone',
    async (panel) => {
      const { page } = panel;
      const controls = page.locator('button:enabled, [role=slider], [role=spinbutton]');
      const tap = async (...names: string[]) => {
        for (const name of names) await panel.key(name).tap();
      };
      expect(await panel.key('Q').count()).toBe(0);
      await panel.softkeys.getByText('JOG').tap();
      expect(await controls.evaluateAll(outOfReach, FINGER)).toEqual([]);

      await tap('MAIN MENU', 'Show the keyboard');
      await panel.softkeys.getByText('EXECUTE').tap();
      expect(await controls.evaluateAll(outOfReach, FINGER)).toEqual([]);
      await tap('2', 'Show the keyboard', 'ENTER');
      await panel.softkeys.getByText('SINGLE BLOCK').waitFor();
      expect(await panel.read('program')).toBe('P000002');

      await tap('Show the machine');
      await panel.switchOn('×1000');
      await tap('CYCLE START');
      await panel.until('FINISHED');
      await tap('MAIN MENU');
      expect(await page.getByRole('complementary').count()).toBe(0);

      await tap('Language and display', 'EMERGENCY STOP');
      await panel.until('EMERGENCY');
    },
    { viewport: { width: 800, height: 600 } },
  );

  itOnPanel('fills the screen, and leaves it again', async (panel) => {
    const fillsScreen = () => panel.page.evaluate(() => document.fullscreenElement !== null);
    await panel.press('Full screen');
    await expect.poll(fillsScreen).toBe(true);
    await expect.poll(() => panel.key('Full screen').getAttribute('aria-pressed')).toBe('true');
    await panel.press('Full screen');
    await expect.poll(fillsScreen).toBe(false);
  });
});
