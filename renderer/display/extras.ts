import { create } from 'zustand';
import { useNavigation } from '../screen/navigation';

export type Extra = 'keyboard' | 'machine';

/** What the compact layout shows only when it is asked for. */
export const useExtras = create<Record<Extra, boolean>>(() => ({
  keyboard: false,
  machine: false,
}));

export function toggleExtra(extra: Extra): void {
  useExtras.setState((shown) => ({ [extra]: !shown[extra] }));
}

/** The pane lies over the screen, so it gives way to whatever a key brings up there. */
export function uncoverNewScreens(): void {
  useNavigation.subscribe((now, before) => {
    if (now.menu !== before.menu || now.cover) useExtras.setState({ machine: false });
  });
}
