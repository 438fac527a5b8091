import { create } from 'zustand';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import type {
  AnswerTo,
  Reply,
  Request,
  StationLink,
  StationState,
} from '#core/control/protocol/station-protocol';

/** The first two mean that no state has come yet, so there is nothing to draw. */
export type Connection = 'connecting' | 'unreachable' | 'connected' | 'lost';

interface Mirror {
  readonly link: StationLink | null;
  readonly state: StationState | null;
  readonly connected: boolean;
}

const useMirror = create<Mirror>(() => ({ link: null, state: null, connected: true }));

/** Keeps a copy of the station's state for the panel to draw. */
export function attach(link: StationLink): void {
  useMirror.setState({ link, state: null, connected: true });
  link.listen({
    onUpdate(update) {
      // The first update carries every field.
      useMirror.setState(({ state }) => ({ state: { ...state, ...update } as StationState }));
    },
    onConnection: (connected) => useMirror.setState({ connected }),
  });
}

function required<T>(value: T | null): T {
  if (value === null) throw new Error('The station is not attached yet');
  return value;
}

function connectionOf({ state, connected }: Mirror): Connection {
  if (state) return connected ? 'connected' : 'lost';
  return connected ? 'connecting' : 'unreachable';
}

export function connection(): Connection {
  return connectionOf(useMirror.getState());
}

export function useConnection(): Connection {
  return useMirror(connectionOf);
}

export function onStationChange(listener: () => void): () => void {
  return useMirror.subscribe(listener);
}

export function station(): StationState {
  return required(useMirror.getState().state);
}

export function useStation<T>(select: (state: StationState) => T): T {
  return useMirror(({ state }) => select(required(state)));
}

export function useControl<T>(select: (control: ControlSnapshot) => T): T {
  return useStation(({ control }) => select(control));
}

/** Leaves a refusal to the caller. Keys use `send`, which shows it. */
export function ask<R extends Request>(request: R): Promise<Reply<AnswerTo<R['type']>>> {
  return required(useMirror.getState().link).request(request);
}
