import { create } from 'zustand';
import type { Units } from '#core/geometry/units';
import { powerOnUnits } from '#core/machine/machine';
import { station, useStation } from '../station/station';
import type { Setting } from './menu';

/** Null until MM/INCH is pressed: the tables then follow the machine's own units. */
const useChosenTableUnits = create<Units | null>(() => null);

export function otherUnits(units: Units): Units {
  return units === 'mm' ? 'inch' : 'mm';
}

export function tableUnits(): Units {
  return useChosenTableUnits.getState() ?? powerOnUnits(station().machine.parameters);
}

export function switchTableUnits(): void {
  useChosenTableUnits.setState(otherUnits(tableUnits()), true);
}

export function useUnits(whose: Setting['units']): Units {
  const chosen = useChosenTableUnits();
  return useStation(({ control, machine }) => {
    if (whose === 'table') return chosen ?? powerOnUnits(machine.parameters);
    return whose === 'jog' ? control.jogUnits : control.units;
  });
}
