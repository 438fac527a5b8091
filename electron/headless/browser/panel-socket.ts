import type { RawData, WebSocket } from 'ws';
import { z } from 'zod';
import type { StationState } from '#core/control/protocol/station-protocol';
import { decodeFrame, encodeFrame, type PanelFrame } from '#core/control/protocol/wire';
import type { Station } from '#electron/station/station';

const INVALID_PAYLOAD = 1007;

const frameSchema = z.strictObject({ id: z.int(), request: z.unknown() });

/** Joins one browser's socket to the station, until the socket closes. */
export function attachPanel(station: Station, socket: WebSocket): void {
  // While a slow page has yet to take an update, later ones merge rather than queue.
  let unsent: Partial<StationState> | undefined;
  let updatesUnderWay = 0;

  function sendUpdate(): void {
    if (!unsent) return;
    updatesUnderWay++;
    socket.send(encodeFrame({ update: unsent }), () => {
      if (--updatesUnderWay === 0) sendUpdate();
    });
    unsent = undefined;
  }

  async function answer({ id, request }: PanelFrame): Promise<void> {
    const reply = await station.request(request);
    // A reply never overtakes the change that it made.
    sendUpdate();
    socket.send(encodeFrame({ id, reply }));
  }

  const disconnect = station.connect((update) => {
    unsent = { ...unsent, ...update };
    if (updatesUnderWay === 0) sendUpdate();
  });
  socket.on('close', disconnect);
  socket.on('error', () => socket.terminate());
  socket.on('message', (data) => {
    const frame = readFrame(data);
    if (frame) void answer(frame);
    else socket.close(INVALID_PAYLOAD);
  });
}

function readFrame(data: RawData): PanelFrame | undefined {
  try {
    return frameSchema.parse(decodeFrame(data as Buffer));
  } catch {
    return undefined;
  }
}
