import type { Reply, StationState } from './station-protocol';

/** The name under which the preload script puts the bridge on `window`. */
export const BRIDGE_NAME = 'panel8055';

/** All that the page can do beyond its sandbox. */
export interface DesktopBridge {
  request(request: unknown): Promise<Reply<unknown>>;
  /** Begins the updates. The first carries the whole state. */
  subscribe(onUpdate: (update: Partial<StationState>) => void): void;
}
