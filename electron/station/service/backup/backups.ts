import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BackupSummary, ServiceAnswers } from '#core/control/protocol/service-protocol';
import { withMachine } from '#core/dnc/machine-list';
import { type Profile, SIMULATED } from '#core/dnc/profile';
import type { MachineImage } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import { textOf } from '#core/messages/catalogue';
import type { Office } from '../../office';
import { reasonFor } from '../../replies';
import type { StoredFiles } from '../../storage/data-folder';
import { writeWhole } from '../../storage/import-export';
import { underFreeName } from '../../storage/replace-file';
import { Staging } from '../../storage/staging';
import { storedValues } from '../../storage/stored-formats';
import { EarlierMachine } from '../../table/earlier-machine';
import type { ErrorLog } from '../error-log';
import { type Backup, digestOfFile, readBackup, type Settings, writeBackup } from './backup-file';

/** In the data folder, for what each restore replaced. */
const REPLACED = 'backups';

/** Makes backups of the whole data folder, and puts them back into a station that keeps running. */
export class Backups {
  private readonly earlier: EarlierMachine;

  constructor(
    private readonly office: Office,
    private readonly errors: ErrorLog,
    private readonly hasRealTarget: () => boolean,
  ) {
    this.earlier = new EarlierMachine(office.dataFolder);
  }

  make(numbers = this.office.data.programs.numbers()): Promise<Uint8Array> {
    const files: StoredFiles = this.office.data;
    const values = storedValues((name) => files[name].value);
    return writeBackup(
      { values, earlierMachine: this.earlierMachine() },
      this.office.data.programs,
      numbers,
    );
  }

  async check(fileName: string, bytes: Uint8Array): Promise<BackupSummary> {
    return this.summaryOf(await this.open(fileName, bytes));
  }

  async restore(fileName: string, bytes: Uint8Array): Promise<ServiceAnswers['restoreBackup']> {
    const backup = await this.open(fileName, bytes);
    const { added, replaced } = await this.summaryOf(backup);
    return Staging.use(this.office.data.programs, async (staging) => {
      for (const number of [...added, ...replaced])
        await staging.write(number, backup.readProgram(number));
      const kept = await this.keep(replaced);
      this.requireQuiet();
      try {
        staging.commit({ keepsEarlier: true });
        await this.takeOver(backup);
      } catch (error) {
        throw new Refusal('service:restore.brokeOff', { kept, cause: textOf(reasonFor(error)) });
      }
      this.errors.note({ key: 'service:log.restored', values: { file: fileName, kept } });
      return { kept };
    });
  }

  /** A damaged one is no reason to go without a backup of all the rest. */
  private earlierMachine(): MachineImage | undefined {
    try {
      return this.earlier.read();
    } catch (error) {
      this.office.state.addNotice(reasonFor(error));
      return undefined;
    }
  }

  private async open(fileName: string, bytes: Uint8Array): Promise<Backup> {
    this.requireQuiet();
    const backup = await readBackup(fileName, bytes);
    // The machines are saved one by one, and none may be refused halfway.
    backup.values.machines.reduce<Profile[]>(
      (list, next) => withMachine(list, next, undefined),
      [],
    );
    return backup;
  }

  private requireQuiet(): void {
    if (this.hasRealTarget()) throw new Refusal('service:restore.realTarget');
    if (!this.office.control.isAtRest) throw new Refusal('service:restore.running');
    if (this.office.dnc.isBusy) throw new Refusal('service:restore.transferring');
  }

  private async summaryOf({ time, appVersion, digests, values }: Backup): Promise<BackupSummary> {
    const { programs } = this.office.data;
    const [added, replaced]: [number[], number[]] = [[], []];
    for (const [number, digest] of digests) {
      if (!programs.has(number)) added.push(number);
      else if ((await digestOfFile(programs.pathOf(number))) !== digest) replaced.push(number);
    }
    const unchanged = digests.size - added.length - replaced.length;
    const machines = values.machines.map(({ name, port }) => ({ name, port }));
    return { time, appVersion, added, replaced, unchanged, machines };
  }

  /** What a restore replaces is itself a backup, so restoring that one undoes it. */
  private async keep(replaced: readonly number[]): Promise<string> {
    const bytes = await this.make(replaced);
    const folder = join(this.office.dataFolder, REPLACED);
    const path = underFreeName(folder, 'before-restore.zip', (free) => {
      writeFileSync(free, '', { flag: 'wx' });
    });
    await writeWhole(path, bytes).catch(async (error: unknown) => {
      await rm(path, { force: true });
      throw error;
    });
    return `${REPLACED}/${basename(path)}`;
  }

  private async takeOver({ values, earlierMachine }: Settings): Promise<void> {
    const { machine, memory, machines, log, errors, display, editor } = values;
    const { data, state, control, dnc } = this.office;
    if (earlierMachine) this.earlier.keep(earlierMachine);
    const { emergencyStop } = control.snapshot();
    data.machine.set(machine);
    data.memory.set(memory);
    control.reload();
    // A restart does not release a button that latches.
    if (emergencyStop) control.handle({ type: 'emergencyStop', pressed: true });
    data.errors.set(errors);
    data.editor.set(editor);
    data.display.set(display);
    state.publish({ preferences: display });
    // Saving a machine publishes the log as well.
    data.log.set(log);
    for (const { name } of data.machines.value)
      if (name !== SIMULATED) await dnc.handle({ type: 'deleteMachine', machine: name });
    for (const profile of machines) {
      const replaces = profile.name === SIMULATED ? SIMULATED : undefined;
      await dnc.handle({ type: 'saveMachine', profile, replaces });
    }
  }
}
