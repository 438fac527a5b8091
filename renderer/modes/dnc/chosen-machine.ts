import { create } from 'zustand';
import type { DncState, Transfer } from '#core/control/protocol/dnc-protocol';
import { type Profile, SIMULATED } from '#core/dnc/profile';
import { clampIndex, cursorKeys } from '../../screen/cursor';
import { station, useStation } from '../../station/station';
import { redrawSoftkeys } from '../../screen/navigation';

/** A name rather than a row, so that the cursor stays put when machines come and go. */
const useChosenName = create<string | null>(() => null);

export function realMachines({ machines }: DncState): Profile[] {
  return machines.filter(({ name }) => name !== SIMULATED);
}

export function machineNamed({ machines }: DncState, name: string | null): Profile | undefined {
  return machines.find((machine) => machine.name === name);
}

export function transferOf({ transfers }: DncState, name: string): Transfer | undefined {
  return transfers.find(({ machine }) => machine === name);
}

function chosenIn(dnc: DncState, name: string | null): Profile | undefined {
  return machineNamed(dnc, name) ?? realMachines(dnc)[0];
}

/** The machine under the yellow cursor, on which the DNC keys act. */
export function chosenMachine(): Profile | undefined {
  return chosenIn(station().dnc, useChosenName.getState());
}

export function useChosenMachine(): Profile | undefined {
  const name = useChosenName();
  return useStation(({ dnc }) => chosenIn(dnc, name));
}

export function chooseMachine(name: string | null): void {
  useChosenName.setState(name, true);
  redrawSoftkeys();
}

export function followRenaming(former: string, name: string): void {
  if (useChosenName.getState() === former) chooseMachine(name);
}

export function chooseRow(index: number): void {
  const machines = realMachines(station().dnc);
  chooseMachine(machines[clampIndex(index, machines.length)]?.name ?? null);
}

export const MACHINE_CURSOR_KEYS = cursorKeys((rows) => {
  const chosen = chosenMachine();
  if (chosen) chooseRow(realMachines(station().dnc).indexOf(chosen) + rows);
});
