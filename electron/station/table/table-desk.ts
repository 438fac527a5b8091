import type { LiveTables, TableAnswers, TableRequest } from '#core/control/protocol/table-protocol';
import type { BackupReport } from '#core/dialects/fagor/backup/report';
import { isModes } from '#core/dialects/fagor/modes';
import {
  fileNameOf,
  isParameterTable,
  levelOf,
  type TableFile,
} from '#core/dialects/fagor/tables/files/names';
import { readTable, writeTable } from '#core/dialects/fagor/tables/files/table-files';
import { type NamedBytes, tableBytes } from '#core/dialects/fagor/tables/files/table-text';
import { checkAxes, type MachineImage } from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import type { Office } from '../office';
import { foresee, storePrograms } from './backup-import';
import { EarlierMachine } from './earlier-machine';
import { readBackup } from './read-backup';

/** Meets the requests of TABLES and MACHINE PARAMETERS. */
export class TableDesk {
  private readonly earlier: EarlierMachine;

  constructor(private readonly office: Office) {
    this.earlier = new EarlierMachine(office.dataFolder);
  }

  async handle(request: TableRequest): Promise<unknown> {
    const { dnc, data } = this.office;
    switch (request.type) {
      case 'readLiveTables':
        return this.live();
      case 'loadTable':
        return this.load(request.table, request.file);
      case 'saveTable':
        return this.save(request.table);
      case 'sendTable':
        return dnc.sendTable(request.machine, request.table, this.linesOf(request.table));
      case 'receiveTable': {
        const { machine, table } = request;
        return dnc.receiveTable(machine, table, (bytes) =>
          this.load(table, { name: table, bytes }),
        );
      }
      case 'inspectBackup':
        return foresee(await readBackup(request.folder, request.files), data.programs);
      case 'importBackup':
        return this.importBackup(request.folder, request.files);
      case 'swapMachines': {
        const earlier = this.earlier.read();
        if (!earlier) throw new Refusal('tables:backup.noEarlierMachine');
        this.install(earlier);
        return null;
      }
    }
  }

  private image(): MachineImage {
    const { setup, status, conditions } = this.office.control.runStart();
    const { tool, partZero } = conditions;
    return { machine: setup, values: status.parameters, tool, partZero };
  }

  private live(): LiveTables {
    const { control } = this.office;
    const { status, conditions } = control.runStart();
    return {
      plcOffset: conditions.plcOffset,
      values: status.parameters,
      levels: control.localLevels().map((level) => [...level]),
      tool: conditions.tool,
      nextTool: (isModes(conditions) ? conditions.nextTool?.tool : undefined) ?? null,
    };
  }

  private load(table: TableFile, file: NamedBytes): Message[] {
    const { control } = this.office;
    const { image, count, notes } = readTable(table, file, this.image());
    const { parameters, loaded, tables } = image.machine;
    if (isParameterTable(table)) {
      this.requireSimulatedTarget();
      control.handle({ type: 'setParameters', parameters, loaded });
    } else control.handle({ type: 'replaceTables', tables, values: image.values });
    return [{ key: 'tables:file.loaded', values: { file: file.name, rows: count } }, ...notes];
  }

  private save(table: TableFile): TableAnswers['saveTable'] {
    const fileName = fileNameOf(table, this.image().machine);
    return { fileName, bytes: tableBytes(this.linesOf(table)) };
  }

  private linesOf(table: TableFile): string[] {
    const level = levelOf(table);
    const image = this.image();
    const values =
      level === 0 ? image.values : (this.office.control.localLevels()[level - 1] ?? {});
    const lines = writeTable(table, { ...image, values });
    if (lines.length === 0) throw new Refusal('tables:file.nothingToSave');
    return lines;
  }

  private async importBackup(folder: string, files: readonly NamedBytes[]): Promise<BackupReport> {
    const backup = await readBackup(folder, files);
    this.install(backup.image);
    return this.office.changingPrograms(storePrograms(backup, this.office.data.programs));
  }

  /** The way back is on disk before anything changes, and is not touched by a refusal. */
  private install(image: MachineImage): void {
    const { control } = this.office;
    this.requireSimulatedTarget();
    if (!control.isAtRest) throw new Refusal('tables:backup.notAtRest');
    checkAxes(image.machine.parameters);
    this.earlier.keep(this.image());
    control.handle({ type: 'replaceMachine', image });
  }

  private requireSimulatedTarget(): void {
    if (this.office.dnc.hasRealTarget) throw new Refusal('target:parameters');
  }
}
