import { text } from '#core/messages/catalogue';
import { refuse } from '../../../screen/report';
import type { Bench } from '../bench';
import { insertion } from '../text/line-changes';

/** The cursor's line, unless that is the header or the closing %, which the control never shows. */
export function blockLine({ editor: { cursorLine, body } }: Bench): number | undefined {
  if (cursorLine >= body.first && cursorLine <= body.last) return cursorLine;
  refuse(text('edit:report.notABlock'));
  return undefined;
}

/** The line that new blocks are to follow. */
export function placeForBlocks({ editor: { cursorLine, body } }: Bench): number {
  return Math.max(body.first - 1, Math.min(cursorLine, body.last));
}

export function insertBlocks(bench: Bench, blocks: string): boolean {
  return bench.editor.change(insertion(bench.editor.doc, placeForBlocks(bench), blocks));
}
