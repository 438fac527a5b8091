import { describe } from 'vitest';

/**
 * A suite that needs something a computer may lack. `missing` says what, or is false. The skip is
 * announced, and with PANEL8055_NO_SKIPS set it is a failure.
 */
export function describeUnless(
  missing: string | false | undefined,
  name: string,
  suite: () => void,
): void {
  if (missing) {
    const warning = `NOT TESTED: ${name}. ${missing}`;
    if (process.env.PANEL8055_NO_SKIPS) throw new Error(warning);
    process.stderr.write(`\n${'!'.repeat(80)}\n${warning}\n${'!'.repeat(80)}\n\n`);
  }
  describe.skipIf(missing)(name, suite);
}
