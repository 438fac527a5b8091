import type { BrowserWindow, IpcMainEvent, IpcMainInvokeEvent } from 'electron';
import type { Station } from '#electron/station/station';
import { CHANNEL } from './channels';
import { PANEL_URL } from './panel-protocol';

/** Joins a window's page to the station, again after each reload. */
export function attachStation(window: BrowserWindow, station: Station): void {
  const contents = window.webContents;
  let disconnect: (() => void) | undefined;
  const leave = (): void => {
    disconnect?.();
    disconnect = undefined;
  };
  const isFromPanel = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    senderFrame === contents.mainFrame && senderFrame.url.startsWith(PANEL_URL);

  contents.ipc.handle(CHANNEL.request, (event, request: unknown) => {
    if (!isFromPanel(event)) throw new Error('The request is not from the panel.');
    return station.request(request);
  });
  contents.ipc.on(CHANNEL.subscribe, (event) => {
    if (!isFromPanel(event)) return;
    leave();
    disconnect = station.connect((update) => {
      if (!contents.isDestroyed()) contents.send(CHANNEL.update, update);
    });
  });

  // In each of these cases, the release of a jog key may never arrive.
  const stopJog = (): void => void station.request({ type: 'stopJog' });
  window.on('blur', stopJog);
  window.on('unresponsive', stopJog);
  contents.on('render-process-gone', leave);
  contents.on('destroyed', leave);
}
