import { bytesOf, bytesPerSecond, withoutParity } from '#core/dnc/wire';
import type { KeyIn } from '#core/messages/catalogue';
import { NOT_BEGUN, now, type Outcome, type Session, writeBriefly } from './session';

/** Tries every data bit. It is a comment that never ends, in case a control is still plugged in. */
const PATTERN = bytesOf(';U*U*U*U* 0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ ~~@@??');
const SPARE_SECONDS = 1;
const POLL_SECONDS = 0.05;

/** Sends a pattern down a cable whose far end has its two data pins joined, and judges the echo. */
export async function testCable({ line, profile, signal }: Session): Promise<Outcome> {
  const echo: number[] = [];
  const counts = (): Pick<Outcome, 'bytes' | 'totalBytes'> => ({
    bytes: echo.length,
    totalBytes: PATTERN.length,
  });
  const failed = async (key: KeyIn<'dnc'>): Promise<Outcome> => {
    await line.discard().catch(() => undefined);
    const values = { sent: PATTERN.length, received: echo.length };
    return { ...NOT_BEGUN, ...counts(), state: 'failed', failure: { key: `dnc:${key}`, values } };
  };

  try {
    const needsCts = profile.flowControl === 'rtscts';
    if (needsCts && !(await line.modemLines())?.cts) return await failed('cable.noCts');
    await writeBriefly(line, PATTERN);
    const until = now() + PATTERN.length / bytesPerSecond(profile) + SPARE_SECONDS;
    while (echo.length < PATTERN.length && now() < until && !signal.aborted) {
      for (const byte of await line.read(POLL_SECONDS)) echo.push(withoutParity(byte, profile));
    }
  } catch {
    return failed('cable.lineLost');
  }
  if (signal.aborted) return { ...NOT_BEGUN, ...counts(), state: 'aborted' };
  if (echo.length === 0) return failed('cable.open');
  if (!Buffer.from(echo).equals(PATTERN)) return failed('cable.garbled');
  return { ...NOT_BEGUN, ...counts(), state: 'done' };
}
