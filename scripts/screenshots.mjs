// Makes the README's picture from the built panel: npm run build && node scripts/screenshots.mjs
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root } from './project.mjs';

async function support(name) {
  const { module } = await runnerImport(join(root, 'test/e2e/support', `${name}.ts`));
  return module;
}

const { launchChromium } = await support('chromium');
const { PanelPage } = await support('panel-page');
const { serveStation } = await support('served-station');

const browser = await launchChromium();
const station = await serveStation();
try {
  const page = await browser.newPage({ viewport: { width: 2048, height: 1080 } });
  const panel = new PanelPage(page);
  await page.goto(station.address);

  // Part of the way round the first sample's outline.
  await panel.screen.waitFor();
  await page.keyboard.press('F9');
  await panel.screen
    .locator('[aria-current=true]', { hasText: 'N140' })
    .waitFor({ timeout: 90_000 });
  await page.screenshot({ path: join(root, 'docs/images/panel.png') });
} finally {
  await browser.close();
  await station.stop();
}
