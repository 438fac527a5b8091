import { text } from '#core/messages/catalogue';
import { cursorKeys } from '../../../screen/cursor';
import { type Menu, softkeysOf } from '../../../screen/menu';
import { refuse } from '../../../screen/report';
import type { Bench } from '../bench';

export const softkey = softkeysOf('edit');

/** The arrows and page keys move through the program. */
export function lineKeys({ editor }: Bench): Menu['keys'] {
  return cursorKeys((lines) => editor.moveBy(lines));
}

export function numberMenu(
  label: string,
  [least, most]: readonly [number, number],
  take: (number: number) => void,
): Menu {
  function submit(line: string): void {
    const number = /^\s*N?\d+\s*$/i.test(line) ? Number(line.replace(/N/i, '')) : NaN;
    if (number >= least && number <= most) take(number);
    else refuse(text('edit:report.badNumber', { least, most }));
  }
  return { hint: text('panel:hint.confirm'), prompt: { label, submit } };
}
