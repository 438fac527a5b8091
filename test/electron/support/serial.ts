import { onTestFinished } from 'vitest';
import { describeUnless } from '../../support/prerequisite';
import { hasPty, Pty } from '../../support/pty';

/** Already clean, so it is also what must arrive. About 3 kB. */
export const LONG_PROGRAM = `%BRACKET,MX,\n${Array.from(
  { length: 150 },
  (_, index) => `N${index + 1} G1 X${index} Y-${index} F500\n`,
).join('')}M30\n`;

export function describeWithPty(name: string, suite: () => void): void {
  describeUnless(!hasPty && 'There are no pseudo-terminals here (node-pty).', name, suite);
}

/** A cable whose far end is unplugged when the test ends. */
export function cable(): Pty {
  const pty = new Pty();
  onTestFinished(() => pty.close());
  return pty;
}
