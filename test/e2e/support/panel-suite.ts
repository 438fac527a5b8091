import type { BrowserContext, ViewportSize } from 'playwright-core';
import { afterAll, it } from 'vitest';
import { describeUnless } from '../../support/prerequisite';
import { launchChromium } from './chromium';
import { PanelPage } from './panel-page';
import { serveStation } from './served-station';

const LAPTOP = { width: 1366, height: 768 };

const LONG_TIMEOUT_MS = 600_000;

const launch = await launchChromium().then(
  (browser) => ({ browser, failure: undefined }),
  (error: unknown) => ({ browser: undefined, failure: String(error) }),
);
afterAll(() => launch.browser?.close());

interface Options {
  /** Prepares the browser before the panel loads. */
  readonly prepare?: (context: BrowserContext) => Promise<unknown>;
  /** Drawing in software is slow, so only the tests that look at the toolpath have WebGL. */
  readonly webGl?: boolean;
  /** The browser's language. */
  readonly locale?: string;
  readonly viewport?: ViewportSize;
  /** For a long test: it runs beside its like, and has longer before it counts as hung. */
  readonly isLong?: boolean;
}

function withoutWebGl(): void {
  HTMLCanvasElement.prototype.getContext = () => null;
}

/** A test with a panel of its own, as at a first start. An error in the page fails it. */
export function itOnPanel(
  name: string,
  work: (panel: PanelPage) => Promise<void>,
  { prepare, webGl = false, locale = 'en-US', viewport = LAPTOP, isLong = false }: Options = {},
): void {
  it(
    name,
    isLong ? { concurrent: true, timeout: LONG_TIMEOUT_MS } : {},
    async ({ expect, onTestFinished }) => {
      if (!launch.browser) throw new Error(launch.failure);
      const [station, context] = await Promise.all([
        serveStation(),
        launch.browser.newContext({ viewport, hasTouch: true, locale }),
      ]);
      onTestFinished(async () => {
        await context.close();
        await station.stop();
      });

      const errors: Error[] = [];
      context.on('weberror', (failure) => errors.push(failure.error()));
      if (!webGl) await context.addInitScript(withoutWebGl);
      await prepare?.(context);
      const panel = new PanelPage(await context.newPage());
      await panel.page.goto(station.address);
      await panel.page.getByRole('main').waitFor();

      await work(panel);
      expect(errors).toEqual([]);
    },
  );
}

/** `missing` names anything else that the suite needs and this computer lacks. */
export function describePanel(name: string, suite: () => void, missing?: string | false): void {
  const noBrowser =
    launch.failure &&
    `No Chromium could be started. Install one, or name it in PANEL8055_CHROMIUM. ${launch.failure}`;
  describeUnless(noBrowser ?? missing, name, suite);
}
