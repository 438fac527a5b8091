import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { describePanel, itOnPanel } from '../support/panel-suite';

const CONTROLS = 'button:enabled, [tabindex="0"]';

async function violations(page: Page, within = 'html'): Promise<string[]> {
  const axe = new AxeBuilder({ page }).include(within).options({ resultTypes: ['violations'] });
  const found = await axe.setLegacyMode().analyze();
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Notes each control that takes the focus, if it then has a ring. */
function noteRings(): Set<Element> {
  const ringed = new Set<Element>();
  addEventListener('focusin', ({ target }) => {
    const { outlineStyle, outlineWidth } = getComputedStyle(target as Element);
    if (outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2) ringed.add(target as Element);
  });
  return ringed;
}

describePanel('accessibility', () => {
  itOnPanel('leaves axe nothing to find, in either layout', async (panel) => {
    const { page } = panel;
    const screen = '[aria-label=Screen]';
    expect(await violations(page)).toEqual([]);
    await panel.choose('EXECUTE');
    expect(await violations(page, screen)).toEqual([]);
    await panel.selectProgram(1);
    expect(await violations(page, screen)).toEqual([]);
    await panel.press('HELP', 'EMERGENCY STOP');
    await panel.until('EMERGENCY');
    expect(await violations(page, screen)).toEqual([]);

    await page.setViewportSize({ width: 1024, height: 768 });
    await panel.press('ESC', 'MAIN MENU', 'Show the machine', 'Language and display');
    expect(await violations(page)).toEqual([]);
  });

  itOnPanel('lets Tab reach every key, and rings the one that it is on', async ({ page }) => {
    const ringed = await page.evaluateHandle(noteRings);
    const controls = page.locator(CONTROLS);
    const count = await controls.count();
    for (let tabs = 0; tabs < count; tabs++) await page.keyboard.press('Tab');
    const missed = await controls.evaluateAll(
      (all, reached) => all.filter((one) => !reached.has(one)).map((one) => one.outerHTML),
      ringed,
    );
    expect(count).toBeGreaterThan(80);
    expect(missed).toEqual([]);
  });

  itOnPanel('lets Space and Enter work each kind of key', async (panel) => {
    const { page } = panel;
    await panel.key('Language and display').press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Escape');
    expect(await page.locator(':focus').getAttribute('aria-expanded')).toBe('false');

    await panel.softkeys.getByText('JOG').press('Space');
    const before = await panel.position('X');
    await panel.key('X−').focus();
    await page.keyboard.down('Space');
    await expect.poll(() => panel.position('X')).toBeLessThan(before);
    await page.keyboard.up('Space');

    await panel.key('EMERGENCY STOP').press('Enter');
    await panel.until('EMERGENCY');
  });
});
