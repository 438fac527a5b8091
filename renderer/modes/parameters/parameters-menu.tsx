import { AXIS_NAMES } from '#core/geometry/axes';
import { axesOf } from '#core/machine/machine';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey } from '../../screen/menu';
import { open } from '../../screen/navigation';
import { Overview } from '../../screen/widgets/Overview';
import { sheetMenu } from '../tables/sheet-menu';
import { backupKeys } from './backup/backup-menu';
import { generalParameters, mFunctions, parametersOfAxis, spindleParameters } from './groups';
import { serialMenu } from './serial-menu';

function axesMenu(): Menu {
  return {
    softkeys: ({ machine }) =>
      axesOf(machine.parameters).map((axis) => ({
        label: AXIS_NAMES[axis],
        summary: text('panel:summary.axis', { axis: AXIS_NAMES[axis] }),
        press: () => open(sheetMenu(parametersOfAxis(axis))),
      })),
  };
}

type GroupName = `${'general' | 'axis' | 'spindle' | 'serial'}Parameters` | 'mFunctions';

function group(name: GroupName, menu: () => Menu): Softkey {
  return softkey(name, () => open(menu()), { summary: text(`panel:summary.${name}`) });
}

export function parametersMenu(): Menu {
  return {
    title: text('panel:softkey.parameters'),
    view: <Overview />,
    units: 'table',
    softkeys: () => [
      group('generalParameters', () => sheetMenu(generalParameters())),
      group('axisParameters', axesMenu),
      group('spindleParameters', () => sheetMenu(spindleParameters())),
      group('serialParameters', serialMenu),
      null, // PLC PARAMETERS
      group('mFunctions', () => sheetMenu(mFunctions())),
      ...backupKeys(),
    ],
  };
}
