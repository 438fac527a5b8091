import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { LineSettings } from '#core/dnc/line-settings';
import { Refusal } from '#core/messages/refusal';
import { errorCode, errorDetail } from '../files';
import { Inbox } from './inbox';
import type { Line } from './line';

const CONNECT_MS = 5000;
const CONFIRM_MS = 5000;
const KEEP_ALIVE_MS = 10_000;
const HIGHEST_PORT = 65_535;

const ADDRESS = /^tcp:\/\/(?:\[(?<ipv6>[\da-f:.]+)\]|(?<name>[\w.-]+)):(?<digits>\d+)\/?$/i;

export function isTcpPort(port: string): boolean {
  return /^tcp:/i.test(port);
}

/** Raw TCP to a serial device server, whose own settings give the line its speed and format. */
export async function openTcpLine(settings: LineSettings, signal: AbortSignal): Promise<Line> {
  const { port } = settings;
  const { ipv6, name, digits } = ADDRESS.exec(port)?.groups ?? {};
  const [host, number] = [ipv6 ?? name, Number(digits)];
  if (!host || number < 1 || number > HIGHEST_PORT) {
    throw new Refusal('dnc:port.badAddress', { port });
  }
  if (settings.flowControl === 'rtscts') throw new Refusal('dnc:port.noModemLines', { port });

  // Nagle's algorithm would gather our paced bytes into bursts.
  const socket = connect({ host, port: number, noDelay: true });
  socket.setKeepAlive(true, KEEP_ALIVE_MS);
  const line = lineOn(socket);
  const timer = setTimeout(
    () => socket.destroy(new Refusal('dnc:port.noAnswer', { port })),
    CONNECT_MS,
  );
  try {
    await once(socket, 'connect', { signal });
    return line;
  } catch (error) {
    socket.destroy();
    if (signal.aborted) throw new Refusal('dnc:transfer.abortedEarly');
    if (error instanceof Refusal) throw error;
    const code = errorCode(error);
    if (code === 'ECONNREFUSED') throw new Refusal('dnc:port.refused', { port });
    throw new Refusal('dnc:port.cannotOpen', { port, detail: code ?? errorDetail(error) });
  } finally {
    clearTimeout(timer);
  }
}

function lineOn(socket: Socket): Line {
  const inbox = new Inbox();
  socket.on('data', (bytes: Buffer) => inbox.put(bytes));
  for (const event of ['error', 'end', 'close']) socket.on(event, (cause) => inbox.fail(cause));
  const drop = (): Promise<void> => {
    socket.destroy();
    return Promise.resolve();
  };
  return {
    lost: inbox.lost,
    read: (seconds) => inbox.take(seconds),
    write: (bytes) =>
      new Promise((resolve, reject) => {
        socket.write(bytes, (error) => (error ? reject(error) : resolve()));
      }),
    /** Writes succeed long after a network has gone. Only the server's own hang-up shows it has all. */
    async finish() {
      socket.end();
      await once(socket, 'end', { signal: AbortSignal.timeout(CONFIRM_MS) }).catch(() => {
        throw new Refusal('dnc:transfer.unconfirmed');
      });
    },
    modemLines: () => Promise.resolve(null),
    setRequestToSend: () => Promise.resolve(),
    discard() {
      // A plain close would still deliver what is queued, once the network is back.
      if (!socket.destroyed && !socket.writableEnded) socket.resetAndDestroy();
      return drop();
    },
    close: drop,
  };
}
