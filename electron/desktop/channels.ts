/** The IPC channels between the preload script and the main process. */
export const CHANNEL = {
  request: 'station:request',
  subscribe: 'station:subscribe',
  update: 'station:update',
} as const;
