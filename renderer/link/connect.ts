import { BRIDGE_NAME, type DesktopBridge } from '#core/control/protocol/desktop-bridge';
import type { StationLink } from '#core/control/protocol/station-protocol';
import { SOCKET_PATH } from '#core/control/protocol/wire';
import { DesktopLink } from './desktop-link';
import { SocketLink } from './socket-link';

/** Joins the page to its station: by IPC in the desktop application, else by a WebSocket. */
export function connect(): StationLink {
  const bridge = (window as { [BRIDGE_NAME]?: DesktopBridge })[BRIDGE_NAME];
  if (bridge) return new DesktopLink(bridge);
  const address = new URL(SOCKET_PATH, location.href);
  address.protocol = 'ws:';
  return new SocketLink(address);
}
