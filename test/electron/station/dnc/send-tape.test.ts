import { describe, expect, it, vi } from 'vitest';
import { DEFAULT_LINE } from '#core/dnc/line-settings';
import { type Progress, sendTape } from '#electron/station/dnc/send-tape';
import type { Line } from '#electron/station/dnc/serial-line';

const TAPE = Buffer.from(`%A,MX,\n${'G0 X1\n'.repeat(20)}\x04`);
const never = () => new Promise<never>(() => undefined);

/** Pseudo-terminals have no modem lines and cannot be made to hang, so this line is scripted. */
function send(behaviour: Partial<Line>) {
  const written: number[] = [];
  const reports: Progress[] = [];
  const abort = new AbortController();
  const line: Line = {
    read: never,
    write: async (bytes) => void written.push(...bytes),
    drain: async () => undefined,
    clearToSend: async () => true,
    discard: vi.fn(async () => undefined),
    close: vi.fn(async () => undefined),
    ...behaviour,
  };
  const outcome = sendTape(TAPE, {
    line,
    settings: { ...DEFAULT_LINE, flowControl: 'rtscts' },
    signal: abort.signal,
    onProgress: (progress) => reports.push(progress),
  });
  return { line, written, reports, abort, outcome };
}

describe('sending a tape', () => {
  it('writes nothing while CTS is low', async () => {
    let cts = false;
    const { line, written, reports, outcome } = send({ clearToSend: async () => cts });
    await expect.poll(() => reports.length).toBeGreaterThan(1);
    expect([reports.at(-1)?.state, written]).toEqual(['paused', []]);
    cts = true;
    expect((await outcome).state).toBe('sent');
    expect(Buffer.from(written)).toEqual(TAPE);
    expect(line.discard).not.toHaveBeenCalled();
  });

  it.each(['write', 'drain'] as const)('can be aborted during a %s that hangs', async (call) => {
    const hanging = vi.fn(never);
    const { line, abort, outcome } = send({ [call]: hanging });
    await expect.poll(() => hanging).toHaveBeenCalled();
    abort.abort();
    expect((await outcome).state).toBe('aborted');
    expect(line.discard).toHaveBeenCalledOnce();
    expect(line.close).toHaveBeenCalledOnce();
  });

  it.each(['read', 'write', 'clearToSend', 'drain'] as const)(
    'fails when %s does',
    async (call) => {
      const { outcome } = send({ [call]: () => Promise.reject(new Error('EIO')) });
      expect((await outcome).state).toBe('failed');
    },
  );
});
