import { expect, it } from 'vitest';
import { text } from '#core/messages/catalogue';
import { setLanguage } from '#core/messages/set-language';
import { desktopProblem, launchDesktop } from '../electron/support/desktop';
import { describeUnless } from '../support/prerequisite';
import { PanelPage } from './support/panel-page';

describeUnless(desktopProblem, "the desktop application's display", () => {
  it('fills the screen with its window, and words its menu as the panel is worded', async () => {
    const { app, page } = await launchDesktop();
    const panel = new PanelPage(page);
    const isFullScreen = () =>
      app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.isFullScreen());
    const menus = () =>
      app.evaluate(({ Menu }) => Menu.getApplicationMenu()!.items.map(({ label }) => label));

    await panel.press('Full screen');
    await expect.poll(isFullScreen).toBe(true);
    await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0]!.setFullScreen(false),
    );
    await expect.poll(() => panel.key('Full screen').getAttribute('aria-pressed')).toBe('false');

    await panel.press('Language and display');
    await page.getByRole('button', { name: 'Deutsch' }).click();
    setLanguage('de');
    await expect.poll(menus).toContain(text('station:menu.file'));
  });
});
