import { text } from '#core/messages/catalogue';
import { type Attribute, ATTRIBUTES, attributesIn } from '#core/program/header';
import { programName } from '../../screen/format';
import { type Menu, softkeysOf } from '../../screen/menu';
import { open, replace } from '../../screen/navigation';
import { PROGRAM_CURSOR_KEYS } from '../../screen/program-cursor';
import { programEntry, programPicker } from '../../screen/program-picker';
import { refuse } from '../../screen/report';
import { attributeField } from '../../screen/widgets/ProgramDirectory';
import { carryOut } from './command';

const softkey = softkeysOf('service');

type Permission = 'user' | 'oem';

/** F1 to F4 change the attributes on the screen, and ENTER stores them. */
function attributesMenu(number: number, attributes: string, permission: Permission): Menu {
  const values = { program: programName(number), attributes: attributeField(attributes) };
  function toggle(letter: Attribute): void {
    const changed = attributes.includes(letter)
      ? attributes.replace(letter, '')
      : attributesIn(attributes + letter);
    replace(attributesMenu(number, changed, permission));
  }
  return {
    question: text('service:protect.question', values),
    hint: text('service:hint.attributes'),
    keys: {
      enter: () =>
        carryOut(
          { type: 'setAttributes', number, attributes, permission },
          text('service:protect.done', values),
          number,
        ),
    },
    softkeys: () =>
      ATTRIBUTES.map((letter) =>
        letter === 'O' && permission === 'user'
          ? null
          : softkey(`attribute${letter}`, () => toggle(letter), {
              lit: attributes.includes(letter),
            }),
      ),
  };
}

function permissionMenu(permission: Permission): Menu {
  return programPicker((number) => {
    const attributes = programEntry(number)?.attributes ?? '';
    if (permission === 'user' && attributes.includes('O'))
      refuse(text('station:program.builders', { number }));
    else open(attributesMenu(number, attributes, permission));
  }, permission);
}

export function protectionsMenu(): Menu {
  return {
    hint: text('service:hint.protections'),
    keys: PROGRAM_CURSOR_KEYS,
    softkeys: () => [
      softkey('userPermissions', () => open(permissionMenu('user'))),
      softkey('oemPermissions', () => open(permissionMenu('oem'))),
      null, // PASSWORDS
    ],
  };
}
