import { text } from '#core/messages/catalogue';
import { decodeText, encodeText } from '#core/program/decode';
import { programName } from '../../../screen/format';
import type { Menu } from '../../../screen/menu';
import { goUp, replace } from '../../../screen/navigation';
import { programPicker, typedProgramNumber } from '../../../screen/program-picker';
import { announce, attempt, refuse } from '../../../screen/report';
import { station } from '../../../station/station';
import type { Bench } from '../bench';
import { mayWorkOn } from '../big-changes';
import { type Lines, textOfLines } from '../text/line-changes';
import { waitFor } from '../waiting';
import { softkey } from './keys';
import { pasteMenu, rangeMenu } from './range-menus';

function copyTo({ editor }: Bench, number: number, lines: Lines): void {
  const program = programName(number);
  const copy = (how: 'create' | 'overwrite' | 'append'): Promise<void> =>
    waitFor(async () => {
      const { doc } = editor;
      if (!mayWorkOn(doc.line(lines.last).to - doc.line(lines.first).from)) return false;
      const blocks = encodeText(textOfLines(doc, lines));
      if (!(await attempt({ type: 'editCopyTo', number, blocks, how })).ok) return false;
      goUp();
      announce(text('edit:report.copied', { program }));
      return true;
    });

  if (!station().directory.some((entry) => entry.number === number)) void copy('create');
  else {
    replace({
      question: text('edit:question.exists', { program }),
      softkeys: () => [
        softkey('overwrite', () => copy('overwrite')),
        softkey('append', () => copy('append')),
        softkey('abort', goUp),
      ],
    });
  }
}

export function copyToProgramMenu(bench: Bench): Menu {
  function submit(line: string): void {
    const number = typedProgramNumber(line);
    if (number === undefined) refuse(text('panel:picker.notANumber'));
    else if (number === bench.number) refuse(text('edit:report.sameProgram'));
    else replace(rangeMenu(bench, (lines) => copyTo(bench, number, lines)));
  }
  return {
    hint: text('panel:hint.confirm'),
    prompt: { label: text('edit:prompt.copyTo'), submit },
  };
}

export function includeMenu(bench: Bench): Menu {
  async function fetchBlocks(number: number): Promise<boolean> {
    if (!mayWorkOn(station().directory.find((entry) => entry.number === number)?.size ?? 0))
      return false;
    const reply = await attempt({ type: 'editReadBlocks', number });
    if (!reply.ok) return false;
    const blocks = decodeText(reply.answer.text);
    if (blocks) replace(pasteMenu(bench, blocks));
    else refuse(text('edit:report.emptyProgram', { program: programName(number) }));
    return blocks !== '';
  }
  return programPicker(async (number) => {
    if (number === bench.number) refuse(text('edit:report.sameProgram'));
    else await waitFor(() => fetchBlocks(number));
  });
}
