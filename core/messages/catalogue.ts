import { createInstance } from 'i18next';
import cli from '#assets/locales/en/cli.json';
import control from '#assets/locales/en/control.json';
import dnc from '#assets/locales/en/dnc.json';
import edit from '#assets/locales/en/edit.json';
import execute from '#assets/locales/en/execute.json';
import fagor from '#assets/locales/en/fagor.json';
import faults from '#assets/locales/en/faults.json';
import help from '#assets/locales/en/help.json';
import panel from '#assets/locales/en/panel.json';
import service from '#assets/locales/en/service.json';
import station from '#assets/locales/en/station.json';
import tables from '#assets/locales/en/tables.json';
import target from '#assets/locales/en/target.json';
import translation from '#assets/locales/en/translation.json';

const english = {
  cli,
  control,
  dnc,
  edit,
  execute,
  fagor,
  faults,
  help,
  panel,
  service,
  station,
  tables,
  target,
  translation,
};
type Catalogue = typeof english;

export type Section = keyof Catalogue;

/** The keys of one file in `assets/locales`. */
export type KeyIn<Name extends Section> = keyof Catalogue[Name] & string;

export type MessageKey = { [S in keyof Catalogue]: `${S}:${KeyIn<S>}` }[keyof Catalogue];
export type MessageValues = Readonly<Record<string, string | number>>;

/** A text not yet put into a language. It is plain data, so it can cross between processes. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: MessageValues;
}

const translator = createInstance();
void translator.init({
  lng: 'en',
  resources: { en: english },
  initAsync: false,
  keySeparator: false,
  showSupportNotice: false,
  // Whoever shows a text shows it as text; escaping here would garble it.
  interpolation: { escapeValue: false },
});

export function text(key: MessageKey, values: MessageValues = {}): string {
  return translator.t(key, { replace: values });
}

export function textOf(message: Message): string {
  return text(message.key, message.values);
}
