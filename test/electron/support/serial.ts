import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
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

/** A serial device server on this computer, which is switched off when the test ends. */
export async function deviceServer({ allowHalfOpen = false, port = 0 } = {}) {
  const sockets: Socket[] = [];
  const server = createServer({ allowHalfOpen }, (socket) => {
    sockets.push(socket);
    socket.on('data', (bytes) => (device.received += bytes.toString('latin1')));
    socket.on('error', () => undefined);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const number = (server.address() as AddressInfo).port;
  const device = {
    number,
    path: `tcp://127.0.0.1:${number}`,
    received: '',
    sockets,
    write: (text: string) => sockets.at(-1)?.write(text, 'latin1'),
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
  onTestFinished(() => device.close());
  return device;
}
