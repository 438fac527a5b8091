import { setTimeout as sleep } from 'node:timers/promises';
import type { SerialPort } from 'serialport';
import type { LineSettings } from '#core/dnc/line-settings';
import type { KeyIn } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { errorDetail } from '../files';
import { Inbox } from './inbox';
import type { Line } from './line';

type Port = NonNullable<SerialPort['port']>;

const READ_SIZE = 1024;
const PROBE_MS = 200;

/** The driver gives no codes, only each system's own words. On Windows a busy port is "denied". */
const OPEN_FAILURES: readonly (readonly [RegExp, KeyIn<'dnc'>])[] = [
  [/no such (file|device)|file not found/i, 'port.missing'],
  [/cannot lock|busy|access denied/i, 'port.busy'],
  [/permission denied/i, 'port.noPermission'],
  [/inappropriate ioctl|is a directory/i, 'port.notSerial'],
];

export async function openSerialLine(settings: LineSettings): Promise<Line> {
  const port = await openPort(settings);
  if (settings.flowControl === 'rtscts') {
    await port.get().catch(async () => {
      await port.close();
      throw new Refusal('dnc:port.noModemLines', { port: settings.port });
    });
  } else {
    // Windows would hold RTS low, which stalls a control wired for it. Not every port has the wire.
    await port.set({ rts: true, dtr: true }).catch(() => undefined);
  }
  return lineOn(port, settings.flowControl === 'rtscts');
}

function lineOn(port: Port, needsModemLines: boolean): Line {
  const inbox = new Inbox();
  const lose = (error: unknown): void => inbox.fail(error);
  let isQuiet = true;

  async function keepReading(): Promise<void> {
    for (;;) {
      const { buffer, bytesRead } = await port.read(Buffer.alloc(READ_SIZE), 0, READ_SIZE);
      inbox.put(buffer.subarray(0, bytesRead));
    }
  }

  /** A lost port need not fail a read, so one that nothing is written to is asked if it is there. */
  async function keepProbing(): Promise<void> {
    while (port.isOpen) {
      if (isQuiet) await (needsModemLines ? port.get() : port.drain());
      isQuiet = true;
      await sleep(PROBE_MS, undefined, { ref: false });
    }
  }

  keepReading().catch(lose);
  keepProbing().catch(lose);
  return {
    lost: inbox.lost,
    read: (seconds) => inbox.take(seconds),
    write(bytes) {
      isQuiet = false;
      return port.write(Buffer.from(bytes));
    },
    finish: () => port.drain(),
    modemLines: () => (needsModemLines ? port.get() : port.get().catch(() => null)),
    setRequestToSend: (rts) => port.set({ rts, dtr: true }),
    discard: () => port.flush(),
    close: () => port.close(),
  };
}

async function openPort(settings: LineSettings): Promise<Port> {
  const { port: path, baudRate, dataBits, parity, stopBits } = settings;
  if (path === '') throw new Refusal('dnc:port.notChosen');
  // The driver's XON/XOFF stays off: it would hide both characters from us.
  const rtscts = settings.flowControl === 'rtscts';
  try {
    // The promise layer beneath the stream, so that no queue stands between us and the driver.
    // It is loaded at first use, so that the panel works even where the native part does not.
    const { binding } = (await import('serialport')).SerialPort;
    return await binding.open({ path, baudRate, dataBits, parity, stopBits, rtscts });
  } catch (error) {
    const detail = errorDetail(error);
    const cause = OPEN_FAILURES.find(([words]) => words.test(detail))?.[1] ?? 'port.cannotOpen';
    throw new Refusal(`dnc:${cause}`, { port: path, detail });
  }
}
