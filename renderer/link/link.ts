import type {
  AnswerTo,
  Reply,
  Request,
  StationLink,
  StationState,
} from '#core/control/protocol/station-protocol';

type Listener = Parameters<StationLink['listen']>[0];

export const NOT_CONNECTED: Reply<never> = {
  ok: false,
  reason: { key: 'station:request.notConnected' },
};

/** What both kinds of link share. A listener that comes late is first brought up to date. */
export abstract class Link implements StationLink {
  private readonly listeners = new Set<Listener>();
  /** Undefined while there is no connection. */
  private state: Partial<StationState> | undefined;

  request<R extends Request>(request: R): Promise<Reply<AnswerTo<R['type']>>> {
    return this.send(request) as Promise<Reply<AnswerTo<R['type']>>>;
  }

  listen(listener: Listener): void {
    this.listeners.add(listener);
    if (!this.state) return;
    listener.onUpdate(this.state);
    listener.onConnection(true);
  }

  protected abstract send(request: Request): Promise<Reply<unknown>>;

  /** A link counts as connected from its first update, when there is a whole state to draw. */
  protected receive(update: Partial<StationState>): void {
    const isFirst = !this.state;
    this.state = { ...this.state, ...update };
    for (const listener of this.listeners) {
      listener.onUpdate(update);
      if (isFirst) listener.onConnection(true);
    }
  }

  protected lose(): void {
    this.state = undefined;
    for (const listener of this.listeners) listener.onConnection(false);
  }
}
