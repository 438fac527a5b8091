import { expect } from 'vitest';
import type { PanelPage } from '../support/panel-page';
import { describePanel, itOnPanel } from '../support/panel-suite';

const labels = (panel: PanelPage): Promise<string[]> => panel.softkeys.allTextContents();

/** The names of the controls that reach outside the window, or whose legend does not fit. */
function clippedControls(controls: Element[]): (string | null)[] {
  return controls
    .filter((control) => {
      const { left, top, right, bottom } = control.getBoundingClientRect();
      const outside = left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
      return outside || control.scrollWidth > control.clientWidth + 1;
    })
    .map((control) => control.ariaLabel ?? control.textContent);
}

describePanel('the front of the panel', () => {
  itOnPanel("has its softkeys in the 8055's positions", async (panel) => {
    expect(await labels(panel)).toEqual([
      'EXECUTE',
      'SIMULATE',
      'EDIT',
      'JOG',
      'TABLES',
      'UTILITIES',
      '+',
    ]);
    await panel.press('F7');
    expect(await labels(panel)).toEqual([
      'STATUS',
      'PLC',
      '',
      'MACHINE PARAMETERS',
      'DIAGNOSIS',
      'DNC',
      '+',
    ]);
    await panel.press('F7', 'F4');
    expect((await labels(panel)).join()).toBe(
      'REFERENCE SEARCH,PRESET,TOOL CALIBRATION,MDI,,DISPLAY SELECTION,MM/INCH',
    );
    await panel.press('ESC', 'F1', 'ENTER');
    await expect
      .poll(async () => (await labels(panel)).join())
      .toBe(
        'BLOCK SELECTION,STOP CONDITION,DISPLAY SELECTION,MDI,TOOL INSPECTION,GRAPHICS,SINGLE BLOCK',
      );
    await panel.press('MAIN MENU');
    expect(await panel.title()).toBe('MAIN MENU');
  });

  itOnPanel('fits every window, and can be worked without a pointer or WebGL', async (panel) => {
    const { page } = panel;
    expect(await page.getByRole('complementary').textContent()).toContain('WebGL is not available');
    expect(await page.getByRole('button', { name: /^$/ }).count()).toBe(0);

    await panel.key('HELP').focus();
    await page.keyboard.press('Enter');
    expect(await panel.screen.getByRole('dialog').textContent()).toMatch(/CYCLE START\s*F9/);
    await page.keyboard.press('Escape');
    expect(await panel.screen.getByRole('dialog').count()).toBe(0);

    const selector = page.getByRole('slider');
    await selector.press('ArrowLeft');
    await expect.poll(() => selector.getAttribute('aria-valuetext')).toBe('Feed 90 %');

    const controls = page.locator('button, [tabindex]');
    for (const [width, height] of [
      [1366, 768],
      [1280, 1024],
      [1080, 1920],
      [3840, 2160],
    ] as const) {
      await page.setViewportSize({ width, height });
      expect(await controls.evaluateAll(clippedControls)).toEqual([]);
    }
  });

  itOnPanel(
    'draws the toolpath, and again after losing its WebGL context',
    async (panel) => {
      const pane = panel.page.getByRole('complementary');
      const canvas = pane.locator('canvas');
      const looksLike = async (picture: Buffer) => (await canvas.screenshot()).equals(picture);
      await pane.getByText(/\d\d:\d\d:\d\d/).waitFor();
      const before = await canvas.screenshot();

      const driver = await canvas.evaluateHandle((element: HTMLCanvasElement) =>
        element.getContext('webgl2')?.getExtension('WEBGL_lose_context'),
      );
      await driver.evaluate((context) => context?.loseContext());
      await pane.getByText('driver is restarting').waitFor();
      await driver.evaluate((context) => context?.restoreContext());
      await expect.poll(() => looksLike(before)).toBe(true);

      await panel.switchOn('×1000');
      await panel.press('CYCLE START');
      await panel.until('FINISHED');
      await expect.poll(() => looksLike(before)).toBe(false);

      await panel.choose('GRAPHICS');
      await panel.screen.locator('canvas').waitFor();
    },
    { webGl: true },
  );
});
