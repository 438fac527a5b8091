import { create } from 'zustand';

/** In the order of their softkeys. */
export const DISPLAYS = ['standard', 'position', 'partProgram'] as const;
type Display = (typeof DISPLAYS)[number];

export const useDisplay = create<Display>(() => 'standard');

export function chooseDisplay(display: Display): void {
  useDisplay.setState(display, true);
}
