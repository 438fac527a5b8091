import type { ReactNode } from 'react';
import { type Profile, SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../screen/cursor';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import { machineNamed } from '../dnc/chosen-machine';
import { CONTROL_PARAMETERS, type ControlParameter } from '../dnc/machines/control-parameters';
import { SETTINGS } from '../dnc/machines/settings';
import { Footnote } from '../dnc/Notes';

const NO_BREAK = '\u00a0';

function meaningOf(field: keyof Profile, profile: Profile): string {
  return text('panel:serial.meaning', {
    setting: text(`panel:setting.${field}`),
    value: SETTINGS[field].show(profile),
  });
}

function choicesOf(parameter: ControlParameter, profile: Profile): string {
  const setting = SETTINGS[parameter.field];
  return parameter.values
    .map((value) => [value, '=', setting.show(parameter.set(profile, value))].join(NO_BREAK))
    .join(' · ');
}

/** The simulated 8055's own line. Its last row is the PC's port, which no real parameter names. */
export function SerialScreen({ cursor }: { readonly cursor: Cursor }): ReactNode {
  const profile = useStation(({ dnc }) => machineNamed(dnc, SIMULATED));
  const index = cursor.useIndex();
  if (!profile) return null;

  const pointed = CONTROL_PARAMETERS[index];
  return (
    <>
      <RowList
        name={text('panel:softkey.serialParameters')}
        columns={[
          { heading: text('panel:parameter.number'), width: 4.5 },
          { heading: text('panel:parameter.name'), width: 8.5 },
          { heading: text('panel:parameter.value'), width: 12.5, kind: 'number' },
          { heading: text('panel:parameter.meaning'), kind: 'prose' },
        ]}
        rows={[
          ...CONTROL_PARAMETERS.map((parameter) => [
            `P${parameter.number}`,
            parameter.name,
            parameter.valueIn(profile),
            meaningOf(parameter.field, profile),
          ]),
          ['', text('panel:softkey.port'), '', meaningOf('port', profile)],
        ]}
        cursor={index}
        onPoint={cursor.moveTo}
      />
      <Footnote>{pointed ? choicesOf(pointed, profile) : text('panel:serial.port')}</Footnote>
    </>
  );
}
