import type { Reply, Request } from '#core/control/protocol/station-protocol';
import { decodeFrame, encodeFrame, type StationFrame } from '#core/control/protocol/wire';
import { Link, NOT_CONNECTED } from './link';

const RECONNECT_MS = 500;

/** Reconnects by itself. Nothing is queued meanwhile: a stale key press must never act later. */
export class SocketLink extends Link {
  private socket: WebSocket;
  private readonly awaited = new Map<number, (reply: Reply<unknown>) => void>();
  private lastId = 0;

  constructor(private readonly address: URL) {
    super();
    this.socket = this.open();
  }

  protected send(request: Request): Promise<Reply<unknown>> {
    if (this.socket.readyState !== WebSocket.OPEN) return Promise.resolve(NOT_CONNECTED);
    const id = ++this.lastId;
    this.socket.send(encodeFrame({ id, request }));
    return new Promise((resolve) => this.awaited.set(id, resolve));
  }

  private open(): WebSocket {
    const socket = new WebSocket(this.address);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      this.dispatch(decodeFrame(data) as StationFrame);
    };
    socket.onclose = () => {
      for (const resolve of this.awaited.values()) resolve(NOT_CONNECTED);
      this.awaited.clear();
      this.lose();
      setTimeout(() => (this.socket = this.open()), RECONNECT_MS);
    };
    return socket;
  }

  private dispatch(frame: StationFrame): void {
    if ('update' in frame) {
      this.receive(frame.update);
    } else {
      this.awaited.get(frame.id)?.(frame.reply);
      this.awaited.delete(frame.id);
    }
  }
}
