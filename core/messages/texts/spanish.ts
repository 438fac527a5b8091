import cli from '#assets/locales/es/cli.json';
import control from '#assets/locales/es/control.json';
import dnc from '#assets/locales/es/dnc.json';
import edit from '#assets/locales/es/edit.json';
import execute from '#assets/locales/es/execute.json';
import fagor from '#assets/locales/es/fagor.json';
import faults from '#assets/locales/es/faults.json';
import help from '#assets/locales/es/help.json';
import panel from '#assets/locales/es/panel.json';
import service from '#assets/locales/es/service.json';
import station from '#assets/locales/es/station.json';
import tables from '#assets/locales/es/tables.json';
import target from '#assets/locales/es/target.json';
import translation from '#assets/locales/es/translation.json';

export const spanish = {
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
