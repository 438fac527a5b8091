import { create } from 'zustand';
import { type Action, type Menu, softkey } from '../../screen/menu';
import { choose } from '../../screen/navigation';
import { executeKey } from './wording';

export type Display =
  'standard' | 'position' | 'partProgram' | 'subroutines' | 'followingError' | 'times';

export const useDisplay = create<Display>(() => 'standard');

export function displayMenu(): Menu {
  const show = (display: Display): Action => choose(() => useDisplay.setState(display, true));
  return {
    softkeys: ({ target }) => [
      softkey('standard', show('standard')),
      softkey('position', show('position')),
      softkey('partProgram', show('partProgram')),
      target ? null : executeKey('subroutines', show('subroutines')),
      target ? null : executeKey('followingError', show('followingError')),
      null, // USER
      executeKey('times', show('times')),
    ],
  };
}
