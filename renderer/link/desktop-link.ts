import type { DesktopBridge } from '#core/control/protocol/desktop-bridge';
import type { Reply, Request } from '#core/control/protocol/station-protocol';
import { Link, NOT_CONNECTED } from './link';

export class DesktopLink extends Link {
  constructor(private readonly bridge: DesktopBridge) {
    super();
    bridge.subscribe((update) => this.receive(update));
  }

  protected send(request: Request): Promise<Reply<unknown>> {
    return this.bridge.request(request).catch(() => NOT_CONNECTED);
  }
}
