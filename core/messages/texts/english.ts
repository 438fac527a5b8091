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

export const english = {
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
