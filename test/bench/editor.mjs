// Times EDIT on one large program, in a browser: node test/bench/editor.mjs [BLOCKS]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const here = dirname(fileURLToPath(import.meta.url));
const support = async (name) =>
  (await runnerImport(join(here, `../e2e/support/${name}.ts`))).module;
const { launchChromium } = await support('chromium');
const { PanelPage } = await support('panel-page');
const { serveStation } = await support('served-station');

const [blocks = '1075000'] = process.argv.slice(2);
const program = execFileSync(process.execPath, [join(here, 'make-surface.mjs'), blocks], {
  maxBuffer: Infinity,
});
console.log(`${(program.length / 1e6).toFixed(1)} MB, ${cpus().length} × ${cpus()[0].model}`);

async function time(name, work) {
  const began = performance.now();
  await work();
  console.log(`${name}: ${((performance.now() - began) / 1000).toFixed(2)} s`);
}

/** Runs in the page: the milliseconds from each of 100 steps to the next frame. */
async function timeSteps(host, kind) {
  const scroller = host.firstChild.shadowRoot.querySelector('.cm-scroller');
  const frame = () => new Promise((resolve) => globalThis.requestAnimationFrame(resolve));
  const times = [];
  for (let step = 0; step < 100; step++) {
    await frame();
    const began = performance.now();
    if (kind === 'keystroke') host.ownerDocument.execCommand('insertText', false, ';');
    else
      scroller.scrollTop += kind === 'page' ? scroller.clientHeight : scroller.scrollHeight / 250;
    await frame();
    times.push(performance.now() - began);
  }
  times.sort((a, b) => a - b);
  return `median ${times[50].toFixed(0)} ms, 95th percentile ${times[95].toFixed(0)} ms`;
}

const [browser, station] = [await launchChromium(), await serveStation()];
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-US' });
  page.setDefaultTimeout(120_000);
  const panel = new PanelPage(page);
  await page.goto(station.address);
  await panel.dropFile('99.nc', program.toString());
  // The pane would otherwise plot the large program too.
  await panel.selectProgram(1);
  await panel.fromMainMenu('EDIT');
  const reported = (words) => page.getByTestId('report').getByText(words).waitFor();

  await time('open', () => panel.enter('99').then(() => page.getByTestId('edit-place').waitFor()));
  for (const kind of ['page', 'jump', 'keystroke']) {
    console.log(`${kind}: ${await page.getByTestId('program-text').evaluate(timeSteps, kind)}`);
  }
  await time('save', () => page.keyboard.press('Control+s').then(() => reported('is stored')));
  await panel.choose('FIND', 'TEXT');
  await time('find', () => panel.enter('M30').then(() => reported('finds the next')));
  await panel.choose('ABORT', 'FIND', 'BEGINNING', 'REPLACE');
  for (const line of ['G1 ', 'G01 ']) await panel.enter(line);
  await time('replace all', () => panel.choose('TO THE END').then(() => reported('Replacements')));
  await page.keyboard.press('Control+s').then(() => reported('is stored'));
  await panel.choose('+', 'RENUMBER');
  await time('renumber', () => panel.choose('ALL BLOCKS').then(() => reported('renumbered')));
} finally {
  await browser.close();
  await station.stop();
}
