import { AXIS_NAMES, type AxisName } from '#core/geometry/axes';
import { MACHINE_ZERO } from '#core/machine/conditions';
import {
  axesOf,
  blankMachine,
  checkAxes,
  connectedAxes,
  type MachineImage,
  powerOnUnits,
} from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { plainName, type TableFile } from '../tables/files/names';
import { readTable } from '../tables/files/table-files';
import { type NamedBytes, TableText } from '../tables/files/table-text';
import { programNumberOf } from './folder';
import { type BackupReport, listOf } from './report';
import { withoutGantrySlaves, withToolInSpindle } from './twin';

const BLANK: MachineImage = {
  machine: blankMachine(['X', 'Y', 'Z']),
  values: {},
  tool: 0,
  partZero: MACHINE_ZERO,
};

const EXPECTED = ['ORG', 'TO', 'TLF', 'TMZ', 'AUM'] as const;
const OPTIONAL = ['GUP', 'USP', 'OEP', 'LP0'] as const;

/** Why a file that nothing has read was left out. The first that fits counts. */
const REASONS = [
  [/^(?:MX\d|AP[A-Z])$/, 'unusedAxes'],
  [/^LP[1-6]$/, 'levels'],
  [/^MP[12]$/, 'serial'],
  [/^(?:US\d|AL[A-Z])$/, 'leadscrew'],
  [/^(?:PLC|MPP$)/, 'plc'],
  [/^/, 'unknown'],
] as const;

/**
 * The machine that a backup's tables describe. A faulty table refuses the whole backup: a twin with
 * one table missing would go to the wrong places.
 */
export function readBackupTables(
  folder: string,
  files: readonly NamedBytes[],
  report: BackupReport,
): MachineImage {
  const unread = new Map(files.map((file) => [plainName(file.name), file]));
  const counts = new Map<TableFile, string>();
  let image = BLANK;

  function load(table: TableFile, ...otherNames: string[]): boolean {
    const name = [table, ...otherNames].find((one) => unread.has(one)) ?? table;
    const file = unread.get(name);
    unread.delete(name);
    if (!file || new TableText(file).rows.length === 0) return false;
    const loading = readTable(table, file, image);
    ({ image } = loading);
    report.cautions.push(...loading.notes);
    counts.set(table, `${file.name} (${loading.count})`);
    return true;
  }

  if (!load('MPG')) throw new Refusal('tables:backup.noGeneral', { folder });
  const loadAxis = (axis: AxisName | undefined, index: number): string[] =>
    axis && !load(`AP${axis}`, `MX${index + 1}`) ? [`MX${index + 1}`] : [];
  const missing = connectedAxes(image.machine.parameters).flatMap(loadAxis);
  image = withoutGantrySlaves(image, report);
  missing.push(...(['MPS', ...EXPECTED] as const).filter((table) => !load(table)));
  for (const table of OPTIONAL) load(table);
  checkAxes(image.machine.parameters);

  const { parameters } = image.machine;
  const axes = listOf(axesOf(parameters).map((axis) => AXIS_NAMES[axis]));
  for (const axis of AXIS_NAMES) if (!(axis in parameters.axes)) counts.delete(`AP${axis}`);
  report.taken.push(
    { key: `tables:backup.machine.${powerOnUnits(parameters)}`, values: { axes } },
    { key: 'tables:backup.tables', values: { files: listOf(counts.values(), Infinity) } },
  );
  if (missing.length > 0)
    report.cautions.push({ key: 'tables:backup.missing', values: { files: listOf(missing) } });
  report.cautions.push({ key: 'tables:backup.noZeroOffset' });
  report.leftOut.push(notObeyed(image), ...reasonsFor([...unread.values()]));
  return withToolInSpindle(image, report);
}

function notObeyed({ machine }: MachineImage): Message {
  const rows = Object.values(machine.loaded ?? {}).flatMap((table) => Object.values(table));
  const kept = rows.filter(({ held }) => held === null).length;
  return { key: 'tables:backup.notObeyed', values: { kept, total: rows.length } };
}

function reasonsFor(files: readonly NamedBytes[]): Message[] {
  const names = files.map(({ name }) => name).filter((name) => programNumberOf(name) === undefined);
  return REASONS.flatMap((reason): Message[] => {
    const fitting = names.filter(
      (name) => REASONS.find(([pattern]) => pattern.test(plainName(name))) === reason,
    );
    const values = { files: listOf(fitting.sort()) };
    return fitting.length > 0 ? [{ key: `tables:backup.leftOut.${reason[1]}`, values }] : [];
  });
}
