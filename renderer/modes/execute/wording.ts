import type { ChosenBlock } from '#core/control/protocol/snapshot';
import { programName } from '../../screen/format';
import { softkeysOf } from '../../screen/menu';

export const executeKey = softkeysOf('execute');

/** As the control writes it, with the pass where it is not the first. */
export function blockName({ program, line, pass }: ChosenBlock): string {
  return `${programName(program)} L${line}${pass > 1 ? ` ×${pass}` : ''}`;
}
