import type { SerialPort } from 'serialport';
import type { LineSettings } from '#core/dnc/line-settings';
import type { KeyIn } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { errorDetail } from '../files';

/** An open connection to a control. Once it is lost, its methods reject. */
export interface Line {
  /** Waits for at least one byte. */
  read(): Promise<Uint8Array>;
  /** Resolves when the system has taken the bytes, which is before they have left. */
  write(bytes: Uint8Array): Promise<void>;
  /** Resolves when they have left. */
  drain(): Promise<void>;
  clearToSend(): Promise<boolean>;
  /** Drops what has not left yet. */
  discard(): Promise<void>;
  close(): Promise<void>;
}

type Port = NonNullable<SerialPort['port']>;

const READ_SIZE = 256;

/** The driver gives no codes, only each system's own words. On Windows a busy port is "denied". */
const OPEN_FAILURES: readonly (readonly [RegExp, KeyIn<'station'>])[] = [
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
      throw new Refusal('station:port.noModemLines', { port: settings.port });
    });
  } else {
    // Windows would hold RTS low, which stalls a control wired for it. Not every port has the wire.
    await port.set({ rts: true, dtr: true }).catch(() => undefined);
  }
  return {
    async read() {
      const { buffer, bytesRead } = await port.read(Buffer.alloc(READ_SIZE), 0, READ_SIZE);
      return buffer.subarray(0, bytesRead);
    },
    write: (bytes) => port.write(Buffer.from(bytes)),
    drain: () => port.drain(),
    clearToSend: async () => (await port.get()).cts,
    discard: () => port.flush(),
    close: () => port.close(),
  };
}

async function openPort(settings: LineSettings): Promise<Port> {
  const { port: path, baudRate, dataBits, parity, stopBits } = settings;
  if (path === '') throw new Refusal('station:port.notChosen');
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
    throw new Refusal(`station:${cause}`, { port: path, detail });
  }
}
