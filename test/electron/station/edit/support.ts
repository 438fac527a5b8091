import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EditAnswers } from '#core/control/protocol/edit-protocol';
import type { Edit } from '#core/program/edited-file';
import { folderWith } from '../../support/folders';
import { openStation } from '../../support/station';

export const PROGRAM = '%PART,MX,\r\nG0 X1\r\nM30\r\n';
export const CHANGED = '%PART,MX,\r\nG0 X2\r\nM30\r\n';
export const TO_X2: Edit = [[1, 1, ['G0 X2']]];

/** A station whose program 7 is to be edited. */
export async function editing(files: Record<string, string> = {}) {
  const opened = await openStation(folderWith({ 'programs/000007.PIM': PROGRAM, ...files }));
  const path = (name: string) => join(opened.dataFolder, name);
  const read = (name: string) => readFileSync(path(name), 'utf8');
  async function open() {
    const answer = (await opened.ask({ type: 'editOpen', number: 7 })) as EditAnswers['editOpen'];
    const { session, draft, text } = answer;
    const change = (edit: Edit) =>
      ({ type: 'editChange', session, edit: Buffer.from(JSON.stringify(edit)) }) as const;
    return { session, draft, text: Buffer.from(text).toString(), change };
  }
  return {
    ...opened,
    path,
    read,
    open,
    stored: () => read('programs/000007.PIM'),
    earlier: () =>
      readdirSync(path('programs/earlier')).map((name) => read(`programs/earlier/${name}`)),
  };
}
