import { isResource } from '#core/machine/plc-resources';
import type { ServiceAnswers, ServiceRequest } from '#core/control/protocol/service-protocol';
import type { StationState } from '#core/control/protocol/station-protocol';
import { Refusal } from '#core/messages/refusal';
import type { Office } from '../office';
import { Backups } from './backup/backups';
import { readConfiguration } from './configuration';
import { ErrorLog } from './error-log';
import { keptPrograms } from './kept-programs';
import { ProgramKeeper } from './program-keeper';
import { SubroutineIndex } from './subroutines';

/** Meets the requests of UTILITIES, STATUS, PLC and DIAGNOSIS. */
export class ServiceDesk {
  private readonly subroutines: SubroutineIndex;
  private readonly keeper: ProgramKeeper;
  private readonly backups: Backups;
  /** What the panels are shown, which with a real target is not the simulated machine. */
  private readonly shown: Partial<StationState> = {};
  private queue = Promise.resolve();

  constructor(private readonly office: Office) {
    const { data, state, control } = office;
    const errors = new ErrorLog(data.errors);
    this.subroutines = new SubroutineIndex(data.programs);
    this.keeper = new ProgramKeeper(data.programs, this.subroutines);
    this.backups = new Backups(office, errors, () => Boolean(this.shown.target));
    data.programs.isInUse = (number) => control.isUsing(number) || this.isShownRunning(number);
    state.subscribe((update) => {
      Object.assign(this.shown, update);
      if (update.control) errors.watch(update.control);
    });
    office.onClose(() => this.queue);
  }

  handle(request: ServiceRequest): unknown {
    const { keeper, backups } = this;
    const { data, dataFolder } = this.office;
    switch (request.type) {
      case 'rescanPrograms':
        return this.office.changingPrograms(Promise.resolve());
      case 'readSubroutines':
        return this.subroutines.directory();
      case 'readKeptPrograms':
        return keptPrograms(data.programs);
      case 'copyProgram':
        return this.inTurn(() => keeper.copy(request));
      case 'packPrograms':
        return this.inTurn(() => keeper.pack(request.numbers));
      case 'deletePrograms':
        return this.inTurn(() => keeper.delete(request.numbers));
      case 'recoverProgram':
        return this.inTurn(() => keeper.recover(request));
      case 'renumberProgram':
        return this.inTurn(() => keeper.renumber(request));
      case 'setComment':
        return this.inTurn(() => keeper.setComment(request));
      case 'setAttributes':
        return this.inTurn(() => keeper.setAttributes(request));
      case 'makeBackup':
        return this.inTurn(() => backups.make());
      case 'checkBackup':
        return this.inTurn(() => backups.check(request.fileName, request.bytes));
      case 'restoreBackup':
        return this.inTurn(() => backups.restore(request.fileName, request.bytes));
      case 'readErrorLog':
        return data.errors.value;
      case 'readPlc':
        return this.readPlc();
      case 'readConfiguration':
        return readConfiguration(dataFolder);
    }
  }

  /** Work on the programs goes one piece after another, each seeing the folder as it then is. */
  private inTurn(work: () => unknown): Promise<unknown> {
    const done = this.queue.then(() => {
      this.office.data.programs.rescan();
      return work();
    });
    this.queue = done.then(
      () => undefined,
      () => undefined,
    );
    return this.office.changingPrograms(done);
  }

  private isShownRunning(number: number): boolean {
    const { control } = this.shown;
    return (
      control?.job === 'program' &&
      (control.selectedProgram === number || control.block?.program === number)
    );
  }

  private readPlc(): ServiceAnswers['readPlc'] {
    if (this.shown.target) throw new Refusal('service:plc.realTarget');
    const { registers } = this.office.control.runStart().status;
    return Object.fromEntries(
      Object.entries(registers).filter(([name, value]) => value !== 0 && isResource(name)),
    );
  }
}
