import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { type Menu, softkeysOf } from '../../screen/menu';
import { replace } from '../../screen/navigation';
import { programEntry, programPicker } from '../../screen/program-picker';
import {
  checkReplaceable,
  type Chosen,
  confirmation,
  type Go,
  rangeKeys,
  spanOf,
  withMemoryKey,
} from './choosing';
import { carryOut } from './command';
import { recoverMenu } from './recover-menu';

const softkey = softkeysOf('service');

function confirmMenu(numbers: Chosen): Menu {
  const [number] = numbers;
  const amount = numbers.length === 1 ? 'one' : 'several';
  const comment = programEntry(number)?.comment ?? '';
  const values = { ...spanOf(numbers), program: programName(number), comment };
  return confirmation(text(`service:delete.confirm.${amount}`, values), () =>
    carryOut(
      { type: 'deletePrograms', numbers },
      text(`service:delete.done.${amount}`, values),
      number,
    ),
  );
}

function chooseMenu(go: Go): Menu {
  return {
    ...programPicker((number) => {
      if (checkReplaceable(number)) go(confirmMenu([number]));
    }),
    hint: text('service:hint.delete'),
    // TO and TO THE END stand where they do in COPY.
    softkeys: () => [
      ...[null, null, null, null],
      ...rangeKeys(go, confirmMenu),
      softkey('recover', () => go(recoverMenu())),
    ],
  };
}

export function deleteMenu(): Menu {
  return withMemoryKey(chooseMenu, replace);
}
