import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, type DesktopBridge } from '#core/control/protocol/desktop-bridge';
import type { StationState } from '#core/control/protocol/station-protocol';
import { CHANNEL } from './channels';

const bridge: DesktopBridge = {
  request: (request) => ipcRenderer.invoke(CHANNEL.request, request),
  subscribe(onUpdate) {
    // The event stays here: through it the page could reach all of IPC.
    ipcRenderer.on(CHANNEL.update, (_event, update: Partial<StationState>) => onUpdate(update));
    ipcRenderer.send(CHANNEL.subscribe);
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
