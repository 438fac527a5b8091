import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

const FLAGS = [
  // WebGL in software, so that the toolpath is drawn with or without a graphics card.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // The rest of the page is far quicker drawn directly than through that.
  '--disable-gpu-compositing',
];

function onPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function packaged(): Promise<string> {
  const { default: sparticuz } = await import('@sparticuz/chromium');
  return sparticuz.executablePath();
}

/** Starts the browser named by PANEL8055_CHROMIUM, else one on the PATH, else the packaged one. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = process.env.PANEL8055_CHROMIUM ?? onPath() ?? (await packaged());
  return chromium.launch({ executablePath, args: FLAGS });
}
