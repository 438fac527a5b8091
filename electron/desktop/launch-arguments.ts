import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export interface LaunchArguments {
  readonly data: string | undefined;
  /** Programs to import, as absolute paths. */
  readonly files: readonly string[];
}

/** Picks our arguments from among Chromium's own. */
export function launchArguments(args: readonly string[], workingFolder: string): LaunchArguments {
  const { values, positionals } = parseArgs({
    args: [...args],
    options: { data: { type: 'string' } },
    strict: false,
  });
  return {
    data: typeof values.data === 'string' ? resolve(workingFolder, values.data) : undefined,
    files: positionals
      .filter((path) => /\.pim$/i.test(path))
      .map((path) => resolve(workingFolder, path)),
  };
}
