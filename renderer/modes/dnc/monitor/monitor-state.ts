import { create } from 'zustand';
import type { MonitorReading } from '#core/control/protocol/dnc-protocol';
import { ask } from '../../../station/station';
import type { TrafficFormat } from './traffic';

const POLL_MS = 150;

interface Monitor extends Omit<MonitorReading, 'traffic'> {
  readonly format: TrafficFormat;
  /** The byte count at which the screen was last cleared. */
  readonly since: number;
}

export const useMonitor = create<Monitor>(() => ({
  format: 'text',
  since: 0,
  count: 0,
  isOpen: false,
  modemLines: null,
}));

/** Hands over a line's traffic after the byte count `since`, until the returned function is called. */
export function watchLine(
  machine: string,
  since: number,
  onTraffic: (traffic: MonitorReading['traffic']) => void,
): () => void {
  let isWatching = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function poll(after: number): Promise<void> {
    const reply = await ask({ type: 'readMonitor', machine, after });
    if (!isWatching) return;
    if (reply.ok) {
      const { traffic, ...line } = reply.answer;
      useMonitor.setState(line);
      onTraffic(traffic);
    }
    timer = setTimeout(() => void poll(reply.ok ? reply.answer.count : after), POLL_MS);
  }

  void poll(since);
  return () => {
    isWatching = false;
    clearTimeout(timer);
  };
}
