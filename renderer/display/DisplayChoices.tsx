import type { ReactNode } from 'react';
import { LAYOUTS } from '#core/control/protocol/preferences';
import { text } from '#core/messages/catalogue';
import { LANGUAGE_NAMES, LANGUAGES } from '#core/messages/languages';
import { Choices } from '../pane/Choices';
import { useStation } from '../station/station';
import styles from './DisplayChoices.module.css';
import { prefer } from './preferences';

export function DisplayChoices(): ReactNode {
  const chosen = useStation((state) => state.preferences);
  const languages = (['system', ...LANGUAGES] as const).map((language) => ({
    ...(language === 'system'
      ? { label: text('panel:display.language.system') }
      : { label: LANGUAGE_NAMES[language], language }),
    chosen: language === chosen.language,
    choose: () => prefer({ language }),
  }));
  const layouts = LAYOUTS.map((layout) => ({
    label: text(`panel:display.layout.${layout}`),
    chosen: layout === chosen.layout,
    choose: () => prefer({ layout }),
  }));
  return (
    <div className={styles.sheet}>
      <span>{text('panel:display.language')}</span>
      <Choices name={text('panel:display.language')} choices={languages} />
      <span>{text('panel:display.layout')}</span>
      <Choices name={text('panel:display.layout')} choices={layouts} />
    </div>
  );
}
