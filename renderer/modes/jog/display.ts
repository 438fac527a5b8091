import { create } from 'zustand';

/** POSITION shows machine coordinates beside the part's; ACTUAL shows the part's alone. */
export const useShowsMachineZero = create(() => false);
