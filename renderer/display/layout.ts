import { create } from 'zustand';
import type { Preferences } from '#core/control/protocol/preferences';
import { onStationChange } from '../station/station';
import { preferences } from './preferences';

export interface Layout {
  readonly isCompact: boolean;
  /** Whether the machine pane stands by the panel. If not, a button lays it over the screen. */
  readonly hasRoomForPane: boolean;
}

/** In a smaller window the whole panel's keys are too small for a finger. */
const LEAST_FOR_WHOLE_PANEL = {
  landscape: { width: 1200, height: 600 },
  portrait: { width: 900, height: 1000 },
};

/** Width over height, from which the compact panel leaves room for the pane at its side. */
const LEAST_ASPECT_FOR_PANE = 1.75;

export function layoutFor(chosen: Preferences['layout'], width: number, height: number): Layout {
  const least = LEAST_FOR_WHOLE_PANEL[width > height ? 'landscape' : 'portrait'];
  const isSmall = width < least.width || height < least.height;
  const isCompact = chosen === 'automatic' ? isSmall : chosen === 'compact';
  return { isCompact, hasRoomForPane: !isCompact || width / height >= LEAST_ASPECT_FOR_PANE };
}

export const useLayout = create<Layout>(() => ({ isCompact: false, hasRoomForPane: true }));

/** Follows the choice on the panel and the window's size. Styles see it as `data-compact`. */
export function followLayout(): void {
  const follow = (): void => {
    const layout = layoutFor(preferences().layout, innerWidth, innerHeight);
    document.documentElement.toggleAttribute('data-compact', layout.isCompact);
    useLayout.setState(layout);
  };
  let chosen = preferences().layout;
  follow();
  window.addEventListener('resize', follow);
  onStationChange(() => {
    // Reading the window's size can force a reflow, which each snapshot must not pay for.
    if (chosen === preferences().layout) return;
    chosen = preferences().layout;
    follow();
  });
}
