import type { ReactNode } from 'react';
import { type Profile, speaksFagor } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import type { Cursor } from '../../../screen/cursor';
import { RowList } from '../../../screen/widgets/RowList';
import { useChosenMachine } from '../chosen-machine';
import { Footnote } from '../Notes';
import { CONTROL_PARAMETERS } from './control-parameters';
import { FIELDS, SETTINGS } from './settings';

/** What the control's own parameter must be, to agree. */
function onControl(profile: Profile, field: keyof Profile): string {
  const parameter = CONTROL_PARAMETERS.find((candidate) => candidate.field === field);
  if (!parameter || !speaksFagor(profile)) return '';
  const value = parameter.valueIn(profile);
  const name = `P${parameter.number} ${parameter.name}`;
  return value === undefined ? text('panel:settings.noValue', { name }) : `${name} = ${value}`;
}

export function SettingsScreen({ cursor }: { readonly cursor: Cursor }): ReactNode {
  const profile = useChosenMachine();
  const index = cursor.useIndex();
  const pointed = FIELDS[index];
  if (!profile || !pointed) return null;

  const isFagor = speaksFagor(profile);
  return (
    <>
      <RowList
        name={text('panel:softkey.settings')}
        columns={[
          { heading: profile.name, width: 23 },
          { heading: text('panel:parameter.value') },
          { heading: isFagor ? text('panel:settings.onControl') : '', width: 23 },
        ]}
        rows={FIELDS.map((field) => [
          text(`panel:setting.${field}`),
          SETTINGS[field].show(profile),
          onControl(profile, field),
        ])}
        cursor={index}
        onPoint={cursor.moveTo}
      />
      <Footnote>
        <strong>{text(`panel:meaning.${pointed}`)}</strong>
        {isFagor && <p>{text('panel:settings.protocol')}</p>}
      </Footnote>
    </>
  );
}
