import { AXIS_NAMES } from '#core/geometry/axes';
import { pocketOf } from '#core/machine/magazine';
import {
  connectedAxes,
  CONNECTORS,
  type MachineImage,
  withConnectedAxes,
} from '#core/machine/machine';
import { rowOf, withEntry } from '#core/machine/tables';
import { withTables } from '../tables/files/row-reader';
import { type BackupReport, listOf } from './report';

/** The axis parameter that names the axis which this one follows. */
const GANTRY = 2;

/** A gantry's second motor is no axis that a program can move. Its connector is still saved as it came. */
export function withoutGantrySlaves(image: MachineImage, report: BackupReport): MachineImage {
  const { parameters, loaded } = image.machine;
  const general = { ...parameters.general };
  const rows = { ...loaded?.MPG };
  const slaves: string[] = [];
  for (const [index, axis] of connectedAxes(parameters).entries()) {
    if (!axis) continue;
    const table = `AP${axis}`;
    const gantry = loaded?.[table]?.[GANTRY];
    const master = AXIS_NAMES[Number(gantry?.text) - 1];
    const [connector, row] = [CONNECTORS[index], rows[index]];
    if (!master || !connector || !row) continue;
    slaves.push(table);
    general[connector] = 0;
    rows[index] = { ...row, held: 0 };
    report.leftOut.push({ key: 'tables:backup.gantry', values: { axis, master } });
  }
  const others = Object.entries(loaded ?? {}).filter(([table]) => !slaves.includes(table));
  const machine = {
    ...image.machine,
    parameters: withConnectedAxes({ ...parameters, general }),
    loaded: { ...Object.fromEntries(others), MPG: rows },
  };
  return { ...image, machine };
}

/**
 * A backup does not name the tool in the spindle. But where every tool has its own pocket and just
 * one is away from it, that is the one.
 */
export function withToolInSpindle(image: MachineImage, report: BackupReport): MachineImage {
  const { machine } = image;
  const { toolCount, pocketCount, isMagazineRandom } = machine.parameters.general;
  const away = Array.from({ length: pocketCount && toolCount }, (_, index) => index + 1).filter(
    (tool) => pocketOf(machine, tool) === undefined,
  );
  const [tool] = away;
  if (tool === undefined) return image;
  const isAwaited = tool <= pocketCount && rowOf(machine.tables, 'magazine', tool).tool === 0;
  if (away.length > 1 || isMagazineRandom || !isAwaited) {
    const tools = listOf(away.map((number) => `T${number}`));
    report.cautions.push({ key: 'tables:backup.toolsAway', values: { tools } });
    return image;
  }
  report.taken.push({ key: 'tables:backup.toolInSpindle', values: { tool } });
  const tables = withEntry(machine.tables, { table: 'magazine', row: tool, value: { tool } });
  return { ...withTables(image, tables), tool };
}
