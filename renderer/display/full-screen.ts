import { useSyncExternalStore } from 'react';
import { text } from '#core/messages/catalogue';
import { refuse } from '../screen/report';
import { station, useStation } from '../station/station';
import { prefer } from './preferences';

/** Only Chromium's browsers have it. */
interface KeyboardLock {
  readonly keyboard?: { lock(codes: string[]): Promise<void> };
}

function onPageChange(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

const pageFillsScreen = (): boolean => document.fullscreenElement !== null;

export function useFullScreen(): boolean {
  const inBrowser = useSyncExternalStore(onPageChange, pageFillsScreen);
  return useStation(({ host, preferences }) => (host.desktop ? preferences.fullScreen : inBrowser));
}

async function fillScreenWithPage(): Promise<void> {
  try {
    await document.documentElement.requestFullscreen();
  } catch {
    refuse(text('panel:display.fullScreenRefused'));
    return;
  }
  // Esc is the panel's ESC. Where it cannot be had, it leaves full screen, which does no harm.
  await (navigator as KeyboardLock).keyboard?.lock(['Escape']).catch(() => undefined);
}

/** The desktop's window follows the preference. A browser allows it only upon a key or a touch. */
export function toggleFullScreen(): void {
  const { host, preferences } = station();
  if (host.desktop) prefer({ fullScreen: !preferences.fullScreen });
  else void (pageFillsScreen() ? document.exitFullscreen() : fillScreenWithPage());
}
