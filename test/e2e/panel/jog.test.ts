import type { Locator, WebSocketRoute } from 'playwright-core';
import { expect } from 'vitest';
import type { PanelPage } from '../support/panel-page';
import { describePanel, itOnPanel } from '../support/panel-suite';

const realFeed = async (panel: PanelPage): Promise<number> =>
  Number(/FREAL=([\d.]+)/.exec(await panel.conditions())?.[1]);

/** JOGFEED and G00FEED of the first machine. */
const JOG_FEED = 1000;
const RAPID_FEED = 15_000;

const untilFeed = (panel: PanelPage, feed: number) => expect.poll(() => realFeed(panel)).toBe(feed);

/** At JOG_FEED the limit is half a minute away, so an axis that stands short of it was stopped. */
async function expectStopped(panel: PanelPage): Promise<void> {
  await untilFeed(panel, 0);
  expect(await panel.screen.textContent()).not.toMatch(/[XY]\+ LIMIT/);
}

async function centreOf(control: Locator): Promise<{ x: number; y: number }> {
  const box = await control.boundingBox();
  if (!box) throw new Error('The control is not on the screen');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

describePanel('JOG', () => {
  itOnPanel('steps, turns the handwheel, presets and homes', async (panel) => {
    await panel.press('X+');
    expect(await panel.report()).toContain('only in JOG');

    await panel.choose('JOG', 'PRESET', 'X');
    await panel.enter('10');
    await expect.poll(() => panel.position('X')).toBe(10);

    await panel.turnSelector('step', 1000);
    // The second and third are auto-repeat.
    for (let press = 0; press < 3; press++) await panel.page.keyboard.down('ArrowRight');
    await panel.page.keyboard.up('ArrowRight');
    await expect.poll(() => panel.position('X')).toBe(11);

    await panel.turnSelector('handwheel', 100);
    await panel.press('X+');
    for (let click = 0; click < 3; click++) await panel.page.keyboard.press('Alt+ArrowLeft');
    await expect.poll(() => panel.position('X')).toBe(10.7);

    // A quarter turn clockwise is 25 clicks. The last pixel takes the drag clear of the 25th.
    const wheel = await centreOf(panel.page.getByRole('spinbutton', { name: 'Handwheel' }));
    await panel.page.mouse.move(wheel.x, wheel.y - 50);
    await panel.page.mouse.down();
    await panel.page.mouse.move(wheel.x + 50, wheel.y + 1, { steps: 4 });
    await panel.page.mouse.up();
    await expect.poll(() => panel.position('X')).toBe(13.2);

    await panel.choose('MM/INCH');
    await expect.poll(() => panel.position('X')).toBe(0.5197);

    await panel.turnSelector('feed', 100);
    await panel.choose('DISPLAY SELECTION', 'POSITION', 'REFERENCE SEARCH', 'ALL');
    expect(await panel.situation()).toContain('Not homed');
    await panel.press('CYCLE START');
    await expect.poll(panel.situation).toBe('');
    expect(await panel.position('X', 'machine')).toBe(0);

    await panel.press('SHIFT', 'RESET');
    await expect.poll(panel.situation).toContain('Not homed');
  });

  itOnPanel('stops whenever the key is, or may have been, let go', async (panel) => {
    const { page } = panel;
    const { keyboard } = page;
    await panel.choose('JOG');

    const endings = [
      () => keyboard.up('ArrowRight'),
      () => page.evaluate(() => window.dispatchEvent(new Event('blur'))),
      () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange'))),
      () => keyboard.press('Control'),
      () => panel.fromMainMenu('JOG'),
      async () => {
        await panel.choose('MDI');
        await keyboard.up('ArrowRight');
        await keyboard.press('Escape');
      },
    ];
    for (const end of endings) {
      await keyboard.down('ArrowRight');
      await untilFeed(panel, JOG_FEED);
      await end();
      await expectStopped(panel);
      await keyboard.up('ArrowRight');
    }

    await panel.key('Y+').hover();
    await page.mouse.down();
    await untilFeed(panel, JOG_FEED);
    await page.mouse.move(0, 0);
    await page.mouse.up();
    await expectStopped(panel);
  });

  itOnPanel('goes at rapid under two fingers, as far as the software limit', async (panel) => {
    await panel.choose('JOG', 'DISPLAY SELECTION', 'POSITION');
    const session = await panel.page.context().newCDPSession(panel.page);
    const touch = (type: 'touchStart' | 'touchCancel', ...at: { x: number; y: number }[]) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: at.map((point, id) => ({ ...point, id })),
      });
    const [jog, rapid] = [await centreOf(panel.key('X−')), await centreOf(panel.key('Rapid'))];

    await touch('touchStart', jog);
    await untilFeed(panel, JOG_FEED);
    await touch('touchCancel');
    await untilFeed(panel, 0);

    await touch('touchStart', jog, rapid);
    await untilFeed(panel, RAPID_FEED);
    await panel.screen.getByText('AT THE X− LIMIT').waitFor();
    expect(await panel.position('X', 'machine')).toBe(-500);
  });

  const line = { isCut: false, ends: [] as WebSocketRoute[] };
  itOnPanel(
    'stops, and says so, when the connection is lost',
    async (panel) => {
      await panel.choose('JOG');
      await panel.page.keyboard.down('ArrowRight');
      await untilFeed(panel, JOG_FEED);

      line.isCut = true;
      for (const end of line.ends) await end.close();
      const box = panel.screen.getByRole('alert');
      expect(await box.textContent()).toContain('CONNECTION LOST');

      line.isCut = false;
      await box.waitFor({ state: 'detached' });
      await expectStopped(panel);
    },
    {
      prepare: (context) =>
        context.routeWebSocket(/./, async (socket) => {
          if (line.isCut) await socket.close();
          else line.ends.push(socket, socket.connectToServer());
        }),
    },
  );
});
