import { useEffect } from 'react';
import { create } from 'zustand';
import type { LiveTables } from '#core/control/protocol/table-protocol';
import { ZERO } from '#core/geometry/axes';
import { ask } from '../../station/station';

const REFRESH_MS = 250;

const useLive = create<LiveTables>(() => ({
  plcOffset: ZERO,
  values: {},
  levels: [],
  tool: 0,
  nextTool: null,
}));

export function liveTables(): LiveTables {
  return useLive.getState();
}

export async function refreshLiveTables(): Promise<void> {
  const reply = await ask({ type: 'readLiveTables' });
  if (reply.ok && JSON.stringify(reply.answer) !== JSON.stringify(liveTables()))
    useLive.setState(reply.answer, true);
}

/** Keeps asking for as long as the screen that calls this is shown. */
export function useLiveTables(): LiveTables {
  useEffect(() => {
    void refreshLiveTables();
    const timer = setInterval(() => void refreshLiveTables(), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return useLive();
}
