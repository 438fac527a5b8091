import cli from '#assets/locales/de/cli.json';
import control from '#assets/locales/de/control.json';
import dnc from '#assets/locales/de/dnc.json';
import edit from '#assets/locales/de/edit.json';
import execute from '#assets/locales/de/execute.json';
import fagor from '#assets/locales/de/fagor.json';
import faults from '#assets/locales/de/faults.json';
import help from '#assets/locales/de/help.json';
import panel from '#assets/locales/de/panel.json';
import service from '#assets/locales/de/service.json';
import station from '#assets/locales/de/station.json';
import tables from '#assets/locales/de/tables.json';
import target from '#assets/locales/de/target.json';
import translation from '#assets/locales/de/translation.json';

export const german = {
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
