import { isDeepStrictEqual } from 'node:util';
import type { StationState } from '#core/control/protocol/station-protocol';
import type { Message } from '#core/messages/catalogue';

export type StateListener = (update: Partial<StationState>) => void;

/** The state that panels draw. Each listener gets all of it once, and then what changes. */
export class PublishedState {
  private readonly listeners = new Set<StateListener>();
  /** The station fills in the other fields before it lets any panel in. */
  private state: Partial<StationState> & Pick<StationState, 'directory' | 'notices'> = {
    directory: [],
    notices: [],
    preview: null,
    target: null,
  };

  get directory(): StationState['directory'] {
    return this.state.directory;
  }

  subscribe(listener: StateListener): () => void {
    this.listeners.add(listener);
    listener(this.state);
    return () => this.listeners.delete(listener);
  }

  /** Leaves out the fields that hold the very same value as before. */
  publish(fields: Partial<StationState>): void {
    const changed = Object.entries(fields).filter(
      ([field, value]) => value !== this.state[field as keyof StationState],
    );
    if (changed.length === 0) return;
    const update: Partial<StationState> = Object.fromEntries(changed);
    this.state = { ...this.state, ...update };
    for (const listener of this.listeners) listener(update);
  }

  /** A trouble that keeps coming back is told once, until the user dismisses it. */
  addNotice(notice: Message): void {
    const { notices } = this.state;
    if (notices.some((told) => isDeepStrictEqual(told, notice))) return;
    this.publish({ notices: [...notices, notice] });
  }
}
