import { isDeepStrictEqual } from 'node:util';
import {
  belongsTo,
  type Reply,
  type Request,
  requestSchema,
} from '#core/control/protocol/station-protocol';
import { dncRequestSchema } from '#core/control/protocol/dnc-protocol';
import { editRequestSchema } from '#core/control/protocol/edit-protocol';
import { serviceRequestSchema } from '#core/control/protocol/service-protocol';
import { tableRequestSchema } from '#core/control/protocol/table-protocol';
import { Refusal } from '#core/messages/refusal';
import { programFileName } from '#core/program/library';
import { ControlRunner } from './control-runner';
import type { DesktopServices } from './desktop-services';
import { DncDesk } from './dnc/dnc-desk';
import { EditDesk } from './edit/edit-desk';
import type { Installation } from './installation';
import type { Office } from './office';
import { importFiles, readLines, saveByDialog, translateProgram } from './program-requests';
import { PublishedState, type StateListener } from './published-state';
import { reasonFor, replyOf } from './replies';
import { ServiceDesk } from './service/service-desk';
import { type DataFolder, openDataFolder } from './storage/data-folder';
import { importProgram } from './storage/import-export';
import { watchFolder } from './storage/watch-folder';
import { TableDesk } from './table/table-desk';
import { firstIssue } from './validation';
import { Workers } from './workers/workers';

export interface StationOptions {
  readonly dataFolder: string;
  readonly installation: Installation;
  readonly desktop?: DesktopServices;
}

/** Owns all state: the control, the stored files and the serial line. Panels only ask and draw. */
export class Station {
  private readonly control: ControlRunner;
  private readonly dnc: DncDesk;
  private readonly editing: EditDesk;
  private readonly tables: TableDesk;
  private readonly service: ServiceDesk;
  private readonly workers: Workers;
  private readonly closingWork: (() => void | Promise<void>)[] = [];
  private readonly stopWatching: () => void;
  private closing: Promise<void> | undefined;

  /** Refuses when the data folder cannot be used. */
  static async open(options: StationOptions): Promise<Station> {
    const state = new PublishedState();
    const { dataFolder, installation } = options;
    const data = await openDataFolder(dataFolder, installation.samplePrograms, (notice) => {
      state.addNotice(notice);
    });
    return new Station(options, data, state);
  }

  private constructor(
    private readonly options: StationOptions,
    private readonly data: DataFolder,
    private readonly state: PublishedState,
  ) {
    const { installation, desktop } = options;
    const folder = data.programs.path;
    const workers = (this.workers = new Workers(installation.worker, folder));
    state.publish({
      host: { desktop: desktop !== undefined, programFolder: folder },
      preferences: data.display.value,
    });
    this.control = new ControlRunner(data, workers, state);
    this.dnc = new DncDesk({
      data,
      state,
      workers,
      control: this.control,
      keepAwake: () => desktop?.keepAwake(),
      onProgramsChanged: () => this.refreshDirectory(),
    });
    const office: Office = {
      ...options,
      data,
      state,
      workers,
      control: this.control,
      dnc: this.dnc,
      changingPrograms: (change) => this.changingPrograms(change),
      onClose: (work) => this.closingWork.push(work),
    };
    this.editing = new EditDesk(office);
    this.tables = new TableDesk(office);
    this.service = new ServiceDesk(office);
    this.stopWatching = watchFolder(
      folder,
      () => this.refreshDirectory(),
      () => state.addNotice({ key: 'station:folder.notWatched', values: { folder } }),
    );
    this.refreshDirectory();
  }

  get isTransferring(): boolean {
    return this.dnc.isBusy;
  }

  /** Sends a panel the state, then its changes. The function returned is for when it has gone. */
  connect(listener: StateListener): () => void {
    const unsubscribe = this.state.subscribe(listener);
    return () => {
      unsubscribe();
      // The release of a jog key will never come from there now.
      void this.request({ type: 'stopJog' });
    };
  }

  /** Takes anything at all, and never rejects. */
  request(message: unknown): Promise<Reply<unknown>> {
    return replyOf(async () => {
      if (this.closing) throw new Refusal('station:request.notConnected');
      const { data: request, error } = requestSchema.safeParse(message);
      if (error) throw new Refusal('station:request.invalid', { detail: firstIssue(error) });
      return (await this.carryOut(request)) ?? null;
    });
  }

  /** For files that come from outside the panel: imports them and selects the last. */
  async openFiles(paths: readonly string[]): Promise<void> {
    try {
      const number = (await this.changingPrograms(importFiles(this.data.programs, paths))).at(-1);
      if (number !== undefined) await this.dnc.press({ type: 'selectProgram', number });
    } catch (error) {
      this.state.addNotice(reasonFor(error));
    }
  }

  /** Ends any transfer and saves what is unsaved. */
  close(): Promise<void> {
    if (!this.closing) {
      this.stopWatching();
      this.control.stop();
      const desks = this.closingWork.map(async (work) => work());
      this.closing = Promise.all([this.dnc.close(), ...desks]).then(() => this.data.close());
    }
    return this.closing;
  }

  private async carryOut(request: Request): Promise<unknown> {
    const { programs } = this.data;
    if (belongsTo(dncRequestSchema, request)) return this.dnc.handle(request);
    if (belongsTo(editRequestSchema, request)) return this.editing.handle(request);
    if (belongsTo(tableRequestSchema, request)) return this.tables.handle(request);
    if (belongsTo(serviceRequestSchema, request)) return this.service.handle(request);
    switch (request.type) {
      case 'readLines':
        return readLines(programs, request);
      case 'readProgram':
        return { fileName: programFileName(request.number), bytes: programs.read(request.number) };
      case 'importProgram': {
        const importing = importProgram(programs, request.fileName, request.bytes);
        return { number: await this.changingPrograms(importing) };
      }
      case 'importByDialog': {
        const paths = await this.desktop.chooseFilesToImport();
        return { numbers: await this.changingPrograms(importFiles(programs, paths)) };
      }
      case 'exportByDialog':
        return saveByDialog(
          this.desktop,
          programFileName(request.number),
          programs.read(request.number),
        );
      case 'saveByDialog':
        return saveByDialog(this.desktop, request.fileName, request.bytes);
      case 'showProgramFolder':
        return this.desktop.showFolder(programs.path);
      case 'translateProgram': {
        const order = { program: request.number, start: this.control.runStart() };
        return this.changingPrograms(translateProgram(programs, this.workers, order));
      }
      case 'executeFromLine':
        return this.dnc.executeFromLine();
      case 'chooseTarget':
        this.dnc.chooseTarget(request.machine);
        return null;
      case 'armTarget':
        return this.dnc.armTarget(request.armed);
      case 'dismissNotices':
        this.state.publish({ notices: [] });
        return null;
      case 'setPreferences': {
        const kept = this.data.display.value;
        const {
          language = kept.language,
          layout = kept.layout,
          fullScreen = kept.fullScreen,
        } = request;
        this.data.display.set({ language, layout, fullScreen });
        this.state.publish({ preferences: this.data.display.value });
        return null;
      }
      default:
        // Network drives report no changes, so a choice is the moment to look for them.
        if (request.type === 'selectProgram') this.refreshDirectory();
        return this.dnc.press(request);
    }
  }

  private get desktop(): DesktopServices {
    if (!this.options.desktop) throw new Refusal('station:request.needsDesktop');
    return this.options.desktop;
  }

  private changingPrograms<Result>(change: Promise<Result>): Promise<Result> {
    return change.finally(() => this.refreshDirectory());
  }

  private refreshDirectory(): void {
    if (this.closing) return;
    try {
      this.data.programs.rescan();
      const directory = this.data.programs.directory();
      if (!isDeepStrictEqual(directory, this.state.directory)) this.control.setDirectory(directory);
    } catch (error) {
      this.state.addNotice(reasonFor(error));
    }
  }
}
