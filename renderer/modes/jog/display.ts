import { create } from 'zustand';
import type { Reading } from '../../screen/widgets/Positions';

/** The columns that JOG shows. */
export const useJogReadings = create<{ readonly readings: readonly Reading[] }>(() => ({
  readings: ['actual'],
}));
