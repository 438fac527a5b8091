import { join } from 'node:path';
import { build } from 'esbuild';
import type { BrowserContext } from 'playwright-core';

/** Gives each page `walkSoftkeys`. It runs in the page, which saves a round trip for every key. */
export async function installWalker(context: BrowserContext): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'in-page.ts')],
    bundle: true,
    write: false,
  });
  await context.addInitScript(outputFiles[0]!.text);
}
