import { text } from '#core/messages/catalogue';
import { programName } from '../../../screen/format';
import type { Menu } from '../../../screen/menu';
import type { Bench } from '../bench';
import { tell } from '../draft-link';
import { waitFor } from '../waiting';
import { lineKeys, softkey } from './keys';

/** Asks which of two texts is to be the program. ESC leaves both as they are. */
export function draftMenu(bench: Bench, why: 'recovered' | 'conflict'): Menu {
  const { draft, ways } = bench;

  async function keep(): Promise<boolean> {
    const isStored = await draft.store({ overrules: true });
    if (isStored) ways.home();
    return isStored;
  }

  async function giveUp(): Promise<boolean> {
    const news = await draft.revert();
    if (!news || !(await ways.reopen())) return false;
    tell(news);
    return true;
  }

  return {
    question: text(`edit:question.${why}`, { program: programName(bench.number) }),
    keys: { ...lineKeys(bench), escape: ways.leave },
    softkeys: () => [
      softkey('keepChanges', () => waitFor(keep)),
      softkey('takeStored', () => waitFor(giveUp)),
    ],
  };
}
