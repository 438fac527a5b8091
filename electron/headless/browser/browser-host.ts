import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { SOCKET_PATH } from '#core/control/protocol/wire';
import { text } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { errorCode, errorDetail, MAX_FILE_BYTES } from '#electron/station/files';
import { panelFile } from '#electron/station/panel-files';
import type { Station } from '#electron/station/station';
import { Gate, LOOPBACK } from './gate';
import { attachPanel } from './panel-socket';

/** The largest file, and room for the request around it. */
const MAX_FRAME_BYTES = MAX_FILE_BYTES + 65_536;

export interface BrowserHost {
  /** Holds the token: whoever has it can work the panel. */
  readonly address: string;
  close(): void;
}

/** Serves the panel's page and its socket, to this computer only. */
export async function startBrowserHost(
  station: Station,
  rendererFolder: string,
  port: number,
): Promise<BrowserHost> {
  const server = createServer();
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const detail = errorCode(error) ?? errorDetail(error);
    throw new Refusal('station:serve.cannotListen', { port, detail });
  }
  const gate = new Gate((server.address() as AddressInfo).port);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });

  server.on('request', (request, response) => {
    const path = gate.admit(request);
    if (path === undefined) {
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(text('station:serve.forbidden'));
      return;
    }
    void panelFile(rendererFolder, path, `ws://${request.headers.host ?? ''}`).then(
      ({ status, headers, body }) => response.writeHead(status, headers).end(body),
    );
  });

  server.on('upgrade', (request, socket, head) => {
    // A browser always names the page that opens a socket.
    if (gate.admit(request) === SOCKET_PATH && request.headers.origin !== undefined) {
      sockets.handleUpgrade(request, socket, head, (panel) => attachPanel(station, panel));
    } else {
      socket.on('error', () => socket.destroy());
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    }
  });

  return {
    address: gate.address,
    close() {
      for (const panel of sockets.clients) panel.terminate();
      server.close().closeAllConnections();
    },
  };
}
