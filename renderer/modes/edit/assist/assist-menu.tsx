import type { Menu } from '../../../screen/menu';

/** The forms. `block` fills its own form in, and `onBlock` is called once the form has closed. */
export function assistMenu(
  block: string,
  onBlock: (block: string, replaces: boolean) => void,
): Menu {
  return { keys: { enter: () => onBlock(block, true) } };
}
