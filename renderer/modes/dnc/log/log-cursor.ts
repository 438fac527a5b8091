import { create } from 'zustand';
import type { LogEntry } from '#core/control/protocol/dnc-protocol';
import { clampIndex, cursorKeys } from '../../../screen/cursor';
import { station, useStation } from '../../../station/station';
import { redrawSoftkeys } from '../../../screen/navigation';

/** An entry rather than a row, because new entries push the others down. Null is the latest. */
const usePointedId = create<number | null>(() => null);

function entryIn(log: readonly LogEntry[], id: number | null): LogEntry | undefined {
  return log.find((entry) => entry.id === id) ?? log[0];
}

export function pointedEntry(): LogEntry | undefined {
  return entryIn(station().dnc.log, usePointedId.getState());
}

export function usePointedEntry(): LogEntry | undefined {
  const id = usePointedId();
  return useStation(({ dnc }) => entryIn(dnc.log, id));
}

export function pointAtEntry(row: number): void {
  const { log } = station().dnc;
  usePointedId.setState(log[clampIndex(row, log.length)]?.id ?? null, true);
  redrawSoftkeys();
}

export const LOG_CURSOR_KEYS = cursorKeys((rows) => {
  const entry = pointedEntry();
  if (entry) pointAtEntry(station().dnc.log.indexOf(entry) + rows);
});
