import { describe, expect, it, vi } from 'vitest';
import type { TapeSource } from '#core/dnc/tape-source';
import { Refusal } from '#core/messages/refusal';
import { Inbox } from '#electron/station/dnc/inbox';
import { sendTape } from '#electron/station/dnc/send-tape';
import type { Line } from '#electron/station/dnc/line';
import type { Progress } from '#electron/station/dnc/session';
import { profileWith, tapeOf } from '../../../support/wire';

const TAPE = `%A,MX,\n${'G0 X1\n'.repeat(20)}\x04`;
const never = () => new Promise<never>(() => undefined);

/** Pseudo-terminals have no modem lines and cannot be made to hang, so this line is scripted. */
function send(behaviour: Partial<Line>, tape: TapeSource = tapeOf(TAPE)) {
  const inbox = new Inbox();
  const written: number[] = [];
  const reports: Progress[] = [];
  const abort = new AbortController();
  const line: Line = {
    lost: inbox.lost,
    read: (seconds) => inbox.take(seconds),
    setRequestToSend: async () => undefined,
    write: async (bytes) => void written.push(...bytes),
    finish: async () => undefined,
    modemLines: async () => ({ cts: true, dsr: true, dcd: true }),
    discard: vi.fn(async () => undefined),
    close: vi.fn(async () => undefined),
    ...behaviour,
  };
  const outcome = sendTape(tape, {
    line,
    profile: profileWith({ flowControl: 'rtscts' }),
    isPaused: () => false,
    signal: abort.signal,
    onProgress: (progress) => reports.push(progress),
  });
  return { line, inbox, written, reports, abort, outcome };
}

describe('sending a tape', () => {
  it('writes nothing while CTS is low', async () => {
    let cts = false;
    const { line, written, reports, outcome } = send({
      modemLines: async () => ({ cts, dsr: true, dcd: true }),
    });
    await expect.poll(() => reports.length).toBeGreaterThan(1);
    expect([reports.at(-1)?.state, written]).toEqual(['held', []]);
    expect(reports.at(-1)?.diagnosis?.key).toBe('dnc:diagnosis.noCts');
    cts = true;
    expect((await outcome).state).toBe('done');
    expect(Buffer.from(written).toString()).toEqual(TAPE);
    expect(line.discard).not.toHaveBeenCalled();
  });

  it.each(['write', 'finish'] as const)('can be aborted during a %s that hangs', async (call) => {
    const hanging = vi.fn(never);
    const { line, abort, outcome } = send({ [call]: hanging });
    await expect.poll(() => hanging).toHaveBeenCalled();
    abort.abort();
    expect((await outcome).state).toBe('aborted');
    expect(line.discard).toHaveBeenCalledOnce();
  });

  it.each(['read', 'write', 'modemLines', 'finish'] as const)(
    'fails when %s does',
    async (call) => {
      const { outcome } = send({ [call]: () => Promise.reject(new Error('EIO')) });
      expect((await outcome).state).toBe('failed');
    },
  );

  it('fails when the line is lost during a write that hangs', async () => {
    const write = vi.fn(never);
    const { inbox, outcome } = send({ write });
    await expect.poll(() => write).toHaveBeenCalled();
    inbox.fail();
    expect((await outcome).failure?.key).toBe('dnc:transfer.lineLost');
  });

  it('fails when the control objects only after the end character', async () => {
    const { inbox, outcome } = send({
      write: async (bytes) => void (bytes.includes(0x04) && inbox.put(Uint8Array.of(0x18))),
    });
    expect((await outcome).failure?.key).toBe('dnc:transfer.cancelledByControl');
  });

  it('fails with the reason of a tape that cannot go on', async () => {
    const next = () => {
      throw new Refusal('station:file.missing');
    };
    const { outcome } = send({}, { totalBytes: null, next, close() {} });
    expect(await outcome).toMatchObject({
      state: 'failed',
      failure: { key: 'station:file.missing' },
    });
  });
});
