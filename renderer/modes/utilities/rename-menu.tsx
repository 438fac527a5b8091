import { text } from '#core/messages/catalogue';
import { MAX_COMMENT_LENGTH } from '#core/program/header';
import { programName } from '../../screen/format';
import { type Menu, softkeysOf } from '../../screen/menu';
import { replace } from '../../screen/navigation';
import { programEntry, programPicker, typedProgramNumber } from '../../screen/program-picker';
import { refuse } from '../../screen/report';
import { checkReplaceable, type Go, onPicked, withMemoryKey } from './choosing';
import { carryOut } from './command';

const softkey = softkeysOf('service');

function numberMenu(number: number): Menu {
  const program = programName(number);
  async function submit(line: string): Promise<void> {
    const into = typedProgramNumber(line);
    if (into === undefined) {
      refuse(text('panel:picker.notANumber'));
      return;
    }
    const news = text('service:rename.renumbered', { program, renamed: programName(into) });
    await carryOut({ type: 'renumberProgram', number, into }, news, into);
  }
  return {
    hint: text('service:hint.newNumber'),
    prompt: { label: text('service:rename.numberPrompt', { program }), submit },
  };
}

function commentMenu(number: number): Menu {
  const program = programName(number);
  return {
    hint: text('service:hint.newComment', { most: MAX_COMMENT_LENGTH }),
    prompt: {
      label: text('service:rename.commentPrompt', { program }),
      initial: programEntry(number)?.comment,
      submit: (comment) =>
        carryOut(
          { type: 'setComment', number, comment },
          text('service:rename.commented', { program }),
          number,
        ),
    },
  };
}

function chooseMenu(go: Go): Menu {
  function rename(number: number): void {
    if (!checkReplaceable(number)) return;
    go({
      question: text('service:rename.what', { program: programName(number) }),
      hint: text('service:hint.renameWhat'),
      softkeys: () => [
        softkey('newNumber', () => replace(numberMenu(number))),
        softkey('newComment', () => replace(commentMenu(number))),
      ],
    });
  }
  return {
    ...programPicker(rename),
    hint: text('service:hint.rename'),
    softkeys: () => [null, null, null, null, softkey('renameTo', onPicked(rename))],
  };
}

export function renameMenu(): Menu {
  return withMemoryKey(chooseMenu, replace);
}
