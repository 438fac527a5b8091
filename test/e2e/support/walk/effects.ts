import {
  decodeFrame,
  encodeFrame,
  type PanelFrame,
  type StationFrame,
} from '#core/control/protocol/wire';

/** Every key sends this, so it shows only that a key was pressed. It is dropped. */
const SENT_BY_ANY_KEY = 'noteKey';

const unanswered = new Set<number>();
let effects = 0;
let withheld: readonly string[] = [];

/** These requests are refused here, and never reach the station. */
export function withhold(types: readonly string[]): void {
  withheld = types;
}

/** How many requests, file dialogs and downloads there have been. */
export const effectCount = (): number => effects;

/** Must run before the panel's own script. No dialog opens, and nothing is downloaded. */
export function watchEffects(): void {
  window.WebSocket = class extends WebSocket {
    constructor(address: string | URL) {
      super(address);
      this.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
        const frame = decodeFrame(data) as StationFrame;
        if ('id' in frame) unanswered.delete(frame.id);
      });
    }

    override send(bytes: Uint8Array<ArrayBuffer>): void {
      const { id, request } = decodeFrame(bytes) as PanelFrame;
      const { type } = request as { type: string };
      if (type === SENT_BY_ANY_KEY) return;
      effects++;
      unanswered.add(id);
      if (withheld.includes(type)) queueMicrotask(() => this.refuse(id));
      else super.send(bytes);
    }

    private refuse(id: number): void {
      const data = encodeFrame({
        id,
        reply: { ok: false, reason: { key: 'station:request.notConnected' } },
      });
      this.dispatchEvent(new MessageEvent('message', { data }));
    }
  };
  HTMLInputElement.prototype.click = HTMLAnchorElement.prototype.click = () => void effects++;
}

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Unlike a timer's, this turn of the event loop has no least length. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Resolves when every request has its reply, and React has drawn what follows from it. */
export async function settled(): Promise<void> {
  do {
    while (unanswered.size > 0) await pause(1);
    await nextTask();
    await nextTask();
  } while (unanswered.size > 0);
}
