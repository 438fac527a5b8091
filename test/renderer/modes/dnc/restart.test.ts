import { describe, expect, it } from 'vitest';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import { brokenOffAt, readCount } from '../../../../renderer/modes/dnc/restart';

const BROKEN: LogEntry = {
  id: 1,
  time: 0,
  machine: 'MILL',
  kind: 'drip',
  program: 7,
  outcome: 'aborted',
  bytes: 900,
  line: 40,
  failure: null,
  reception: null,
};

describe('brokenOffAt', () => {
  const after = (later: Partial<LogEntry>) =>
    brokenOffAt([{ ...BROKEN, line: 55, ...later }, BROKEN], 'MILL', 7);

  it('takes the latest break', () => {
    expect(after({ outcome: 'failed' })).toBe(55);
  });

  it('forgets a break once the program has run to its end', () => {
    expect(after({ outcome: 'done' })).toBeUndefined();
  });

  it.each<Partial<LogEntry>>([{ machine: 'LATHE' }, { program: 8 }, { kind: 'send' }, { line: 0 }])(
    'looks past an entry with %j',
    (later) => expect(after(later)).toBe(40),
  );
});

describe('readCount', () => {
  it('reads a number, or falls back for an empty line', () => {
    expect([readCount(' 012 ', 5), readCount(' ', 5)]).toEqual([12, 5]);
  });

  it.each(['0', '-1', '1.5', '1e3', 'N10'])('refuses %s', (typed) => {
    expect(readCount(typed, 5)).toBeUndefined();
  });
});
