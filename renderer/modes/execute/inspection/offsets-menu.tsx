import type { ReactNode } from 'react';
import { millimetresPer } from '#core/geometry/units';
import { rowOf } from '#core/machine/tables';
import { text } from '#core/messages/catalogue';
import type { Menu } from '../../../screen/menu';
import { open, replace } from '../../../screen/navigation';
import { Conditions } from '../../../screen/widgets/Conditions';
import { station } from '../../../station/station';
import { OffsetReadout } from '../../jog/OffsetReadout';
import { valueMenu } from '../../jog/value-menu';
import { countMenu } from '../block-picker';
import { executeKey } from '../wording';

/** What is typed is added to the wear. As on the control, I is typed as a diameter. */
export function offsetsMenu(offset = station().control.toolOffset || 1): Menu {
  const limits = (): { toolCount: number; toolOffsetCount: number } =>
    station().machine.parameters.general;
  const show = (row: number): void => replace(offsetsMenu(row));
  const showTool = (tool: number): void =>
    show(rowOf(station().machine.tables, 'tools', tool).offset || offset);
  const add = (label: string, radius: number, length: number): Menu =>
    valueMenu(label, (value) => {
      const change = value * millimetresPer(station().control.units);
      return { type: 'addWear', offset, radius: radius * change, length: length * change };
    });
  return {
    title: text('execute:softkey.modifyOffsets'),
    view: <OffsetsScreen offset={offset} />,
    hint: text('execute:hint.offsets'),
    softkeys: () => [
      {
        label: 'T',
        press: () =>
          open(countMenu(text('execute:prompt.tool'), () => limits().toolCount, showTool)),
      },
      {
        label: 'D',
        press: () =>
          open(countMenu(text('execute:prompt.offset'), () => limits().toolOffsetCount, show)),
      },
      executeKey('diameterWear', () => open(add(text('execute:prompt.diameterWear'), 1 / 2, 0))),
      executeKey('lengthWear', () => open(add(text('execute:prompt.lengthWear'), 0, 1))),
    ],
  };
}

function OffsetsScreen({ offset }: { readonly offset: number }): ReactNode {
  return (
    <>
      <OffsetReadout offset={offset} />
      <Conditions />
    </>
  );
}
