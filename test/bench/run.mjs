// Times whole processes on one large program: npm run bench [-- BLOCKS [RUNS]]
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { cpus, devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [blocks = '1000000', runs = '5'] = process.argv.slice(2);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'panel8055-bench-'));
const program = join(folder, 'surface.nc');

/** GNU time reports the peak memory of any process. Without it only the time is measured. */
const GNU_TIME = process.platform === 'linux' && existsSync('/usr/bin/time');

const CONTENDERS = {
  'panel8055 simulate --json': [
    process.execPath,
    here('../../dist/headless/cli.js'),
    'simulate',
    program,
    '--json',
  ],
  'rs274 -g': ['rs274', '-g', program, devNull],
  'gcode-toolpath': [process.execPath, here('gcode-toolpath.mjs'), program],
};

function measure(command) {
  const [file, ...args] = GNU_TIME ? ['/usr/bin/time', '-f', '%M', ...command] : command;
  const began = performance.now();
  const { status, stderr } = spawnSync(file, args, { cwd: folder, encoding: 'utf8' });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const isInstalled = ([file]) => !spawnSync(file, ['--version'], { cwd: folder }).error;

try {
  const output = openSync(program, 'w');
  spawnSync(process.execPath, [here('make-surface.mjs'), blocks], { stdio: ['ignore', output] });
  closeSync(output);

  const names = Object.keys(CONTENDERS).filter((name) => {
    if (isInstalled(CONTENDERS[name])) return true;
    console.warn(`${name} is NOT INSTALLED, so it is left out.`);
    return false;
  });
  // Taking turns spreads the machine's own ups and downs over all of them.
  const rounds = Array.from({ length: Number(runs) }, () =>
    names.map((name) => measure(CONTENDERS[name])),
  );
  const medianOf = (index, field) => median(rounds.map((round) => round[index][field]));

  console.log(
    `${blocks} blocks, median of ${runs} runs, Node ${process.version}, ${cpus()[0].model}`,
  );
  console.table(
    Object.fromEntries(
      names.map((name, index) => [
        name,
        {
          seconds: Number(medianOf(index, 'seconds').toFixed(2)),
          'times ours': Number((medianOf(index, 'seconds') / medianOf(0, 'seconds')).toFixed(1)),
          ...(GNU_TIME && { 'peak MB': Math.round(medianOf(index, 'megabytes')) }),
        },
      ]),
    ),
  );
} finally {
  rmSync(folder, { recursive: true });
}
