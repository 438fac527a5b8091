// Builds the parts named on the command line, or all of them: npm run build -- cli desktop
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies, root } from './project.mjs';

ensureDependencies();
const esbuild = await import('esbuild');

/** Serialport holds native code, and Electron provides itself. */
const bundled = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  external: ['serialport', 'electron'],
  // Optional native speed-ups of ws, which it does without when they fail to load.
  define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
  logLevel: 'warning',
};

/** For Electron's own Node, which in the oldest version tested is 18 and has no `import()`. */
const commonJs = {
  ...bundled,
  format: 'cjs',
  target: 'node18',
  supported: { 'dynamic-import': false },
  outExtension: { '.js': '.cjs' },
};

const buildWorker = () =>
  esbuild.build({
    ...commonJs,
    entryPoints: ['electron/station/workers/worker.ts'],
    outdir: 'dist/station',
  });

const PARTS = {
  async cli() {
    const outdir = 'dist/headless';
    const { metafile } = await esbuild.build({
      ...bundled,
      entryPoints: ['electron/headless/cli.ts'],
      outdir,
      format: 'esm',
      target: 'node20',
      splitting: true,
      metafile: true,
      // What bundled CommonJS libraries expect to find.
      banner: {
        js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url), __filename = import.meta.filename;",
      },
    });
    // Chunks are named by their content, so those of earlier builds would pile up.
    for (const name of readdirSync(join(root, outdir))) {
      if (!(`${outdir}/${name}` in metafile.outputs)) rmSync(join(root, outdir, name));
    }
  },

  async desktop() {
    await esbuild.build({
      ...commonJs,
      entryPoints: ['electron/desktop/main.ts', 'electron/desktop/preload.ts'],
      outdir: 'dist/desktop',
    });
  },

  async renderer() {
    const vite = await import('vite');
    await vite.build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn' });
  },
};

const named = process.argv.slice(2);
const parts = named.length > 0 ? named : Object.keys(PARTS);
if (!parts.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`The parts that can be built are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

process.chdir(root);
const builds = parts.map((part) => PARTS[part]());
if (parts.some((part) => part !== 'renderer')) builds.push(buildWorker());
for (const { status, reason } of await Promise.allSettled(builds)) {
  if (status === 'fulfilled') continue;
  // esbuild has already printed its own errors.
  if (!reason.warnings) console.error(reason.message);
  process.exitCode = 1;
}
