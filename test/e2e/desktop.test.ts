import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElectronApplication } from 'playwright-core';
import { expect, it } from 'vitest';
import type { DesktopBridge } from '#core/control/protocol/desktop-bridge';
import { desktopProblem, launchDesktop } from '../electron/support/desktop';
import { folderWith } from '../electron/support/folders';
import { describeUnless } from '../support/prerequisite';
import { PanelPage } from './support/panel-page';

declare const panel8055: DesktopBridge;

const PANEL_URL = 'panel8055://panel/';
const LID = '%LID,MX,\r\nG53 X-5\r\nM30\r\n';

const fileNamed = (name: string) => join(folderWith({ [name]: LID }), name);

async function openPanel(...files: string[]) {
  const desktop = await launchDesktop(...files);
  const panel = new PanelPage(desktop.page);
  await panel.screen.waitFor();
  const selectedProgram = () =>
    JSON.parse(readFileSync(join(desktop.dataFolder, 'memory.json'), 'utf8')).data.selectedProgram;
  return { ...desktop, panel, selectedProgram };
}

const textOnPage = (app: ElectronApplication) =>
  app.evaluate(({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    if (contents!.isCrashed() || contents!.isLoading()) return '';
    return contents!.executeJavaScript('document.body.innerText');
  });

describeUnless(desktopProblem, 'the desktop application', () => {
  it('runs the sample program by its keys, and leaves its folder free', async () => {
    const { app, page, panel, dataFolder } = await openPanel();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await panel.selectProgram(1);
    await panel.switchOn('×100');
    await panel.press('CYCLE START');
    await panel.until('FINISHED');
    expect(await panel.screen.innerText()).toMatch(/PARTC\D*0*1\b/);
    expect(errors).toEqual([]);

    await app.close();
    expect(existsSync(join(dataFolder, 'station.lock'))).toBe(false);
  });

  it.skipIf(process.platform === 'win32')('ends tidily when the system asks it to', async () => {
    const { app, dataFolder } = await openPanel();
    const exited = once(app.process(), 'exit');
    app.process().kill('SIGTERM');
    expect(await exited).toEqual([0, null]);
    expect(existsSync(join(dataFolder, 'station.lock'))).toBe(false);
  });

  it('loads the editor and the line monitor, whole, under its security policy', async () => {
    const { page, panel } = await openPanel();
    const complaints: string[] = [];
    page.on('console', (message) => {
      if (message.type() === 'error') complaints.push(message.text());
    });
    await panel.fromMainMenu('EDIT');
    await panel.enter('1');
    const scroller = panel.screen.locator('.cm-scroller');
    expect(await scroller.evaluate((element) => getComputedStyle(element).display)).toBe('flex');

    await panel.fromMainMenu('+', 'DNC');
    await panel.choose('+', 'MONITOR');
    await page.evaluate(async () => {
      const machine = 'PRACTICE';
      const order = { type: 'prepareTransfer', machine, number: 1, kind: 'send' };
      const { answer } = (await panel8055.request(order)) as { answer: { ticket: number } };
      await panel8055.request({ type: 'startTransfer', machine, ticket: answer.ticket });
    });
    await expect.poll(() => panel.read('traffic')).toContain('M30');
    await page.getByRole('img', { name: 'OPEN: off' }).waitFor();
    expect(complaints).toEqual([]);
  });

  it('gives the page the bridge, and nothing else', async () => {
    const { app, page } = await openPanel();
    const preferences = await app.evaluate(({ webContents }) =>
      (
        webContents.getAllWebContents()[0] as unknown as { getLastWebPreferences(): object }
      ).getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ contextIsolation: true, sandbox: true });

    const seen = await page.evaluate(async () => {
      const script = Object.assign(document.createElement('script'), { text: 'self.ran = true' });
      document.head.append(script);
      return {
        globals: ['require', 'process', 'Buffer', 'ran'].filter((name) => name in self),
        bridge: Object.keys(panel8055),
        notifications: await Notification.requestPermission(),
        nonsense: await panel8055.request({ type: 'readProgram', number: '../machine.json' }),
      };
    });
    expect(seen).toEqual({
      globals: [],
      bridge: ['request', 'subscribe'],
      notifications: 'denied',
      nonsense: { ok: false, reason: expect.objectContaining({ key: 'station:request.invalid' }) },
    });
  });

  it('neither navigates nor opens windows', async () => {
    const { app, page } = await openPanel();
    const elsewhere = `${PANEL_URL}index.html`;
    expect(await page.evaluate((url) => window.open(url), elsewhere)).toBeNull();

    const wasPrevented = await app.evaluate(({ webContents }, url) => {
      const [contents] = webContents.getAllWebContents();
      return new Promise((resolve) => {
        contents!.once('will-navigate', (event) => resolve(event.defaultPrevented));
        void contents!.executeJavaScript(`location.href = '${url}'`);
      });
    }, elsewhere);
    expect([wasPrevented, page.url(), app.windows().length]).toEqual([true, PANEL_URL, 1]);
  });

  it('imports a program from its command line, and from a second launch', async () => {
    const { dataFolder, launchAgain, selectedProgram } = await openPanel(fileNamed('000041.PIM'));
    await expect.poll(selectedProgram).toBe(41);
    expect(await launchAgain(fileNamed('000042.pim'))).toBe(0);
    await expect.poll(selectedProgram).toBe(42);
    expect(readFileSync(join(dataFolder, 'programs', '000042.PIM'), 'utf8')).toBe(LID);
  });

  it("imports and exports through the system's dialogs", async () => {
    const { app, page } = await openPanel();
    const paths = { source: fileNamed('000043.PIM'), copy: join(folderWith(), 'copy.PIM') };
    await app.evaluate(({ dialog }, { source, copy }) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [source] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: copy });
    }, paths);
    await page.evaluate(async () => {
      await panel8055.request({ type: 'importByDialog' });
      await panel8055.request({ type: 'exportByDialog', number: 43 });
    });
    expect(readFileSync(paths.copy, 'utf8')).toBe(LID);
  });

  it('stops a jog when its window loses the focus, though the page goes on asking', async () => {
    const { app, page, panel } = await openPanel();
    await panel.fromMainMenu('JOG');
    await page.evaluate(() => {
      setInterval(() => void panel8055.request({ type: 'holdJog' }), 50);
      panel8055.subscribe(({ control }) => {
        if (control) document.body.dataset.moving = String(control.feed.actual > 0);
      });
    });
    const isMoving = () => page.locator('body').getAttribute('data-moving');
    // While the page is still busy starting, its silence ends a jog. So the key is pressed anew.
    const pressKey = () =>
      page.evaluate(() => panel8055.request({ type: 'pressJog', axis: 'X', direction: -1 }));
    await expect.poll(() => pressKey().then(isMoving)).toBe('true');
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.emit('blur'));
    await expect.poll(isMoving).toBe('false');
  });

  it('asks before it closes on a transfer', async () => {
    const { app, page, panel } = await openPanel();
    await page.evaluate(async () => {
      const ask = (request: object) => panel8055.request(request) as Promise<{ answer: never }>;
      const bytes = new TextEncoder().encode('G1 X1 F9\n'.repeat(9000));
      await ask({ type: 'importProgram', fileName: '77.PIM', bytes });
      const machine = 'PRACTICE';
      const { ticket } = (await ask({ type: 'prepareTransfer', machine, number: 77, kind: 'drip' }))
        .answer;
      await ask({ type: 'startTransfer', machine, ticket });
    });
    const questions = await app.evaluate(({ BrowserWindow, dialog }) => {
      const asked: unknown[] = [];
      dialog.showMessageBox = async (_window: unknown, { message }: { message: string }) => {
        asked.push(message);
        return { response: 0, checkboxChecked: false };
      };
      BrowserWindow.getAllWindows()[0]?.close();
      return asked;
    });
    expect(questions).toEqual(['A transfer is under way.']);
    expect(await panel.title()).toBe('MAIN MENU');
    await page.evaluate(() => panel8055.request({ type: 'abortTransfer', machine: 'PRACTICE' }));
  });

  it('brings back a page that has crashed', async () => {
    const { app } = await openPanel();
    await app.evaluate(({ webContents }) => {
      const [contents] = webContents.getAllWebContents();
      return new Promise((resolve) => {
        contents!.once('render-process-gone', () => resolve(undefined));
        process.kill(contents!.getOSProcessId(), 'SIGKILL');
      });
    });
    await expect.poll(() => textOnPage(app)).toContain('EXECUTE');
  });
});
