import { renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { KeptReason, ServiceRequestOf } from '#core/control/protocol/service-protocol';
import type { ProgramEntry } from '#core/control/protocol/station-protocol';
import { Refusal } from '#core/messages/refusal';
import type { Header } from '#core/program/header';
import { withHeader } from '#core/program/header-edit';
import { programFileName } from '#core/program/library';
import { fileRefusal } from '../files';
import { requireReplaceable, requireUnused } from '../protections';
import { HEADER_BYTES, type ProgramFolder } from '../storage/program-folder';
import { readChunks } from '../storage/read-chunks';
import { moveDated } from '../storage/replace-file';
import { Staging } from '../storage/staging';
import { ZipWriter } from './backup/zip-writer';
import { pathOfKept } from './kept-programs';
import type { SubroutineIndex } from './subroutines';

const DELETED: KeptReason = 'deleted';

/** Copies, deletes and renames programs, as far as their protections allow. Nothing is destroyed. */
export class ProgramKeeper {
  constructor(
    private readonly programs: ProgramFolder,
    private readonly subroutines: SubroutineIndex,
  ) {}

  async copy({ number, into, mayReplace }: ServiceRequestOf<'copyProgram'>): Promise<void> {
    this.requireCopyable(number);
    if (into === number) throw new Refusal('service:copy.ontoItself');
    await this.bringIn(this.programs.pathOf(number), into, mayReplace);
  }

  async pack(numbers: readonly number[]): Promise<Uint8Array> {
    for (const number of numbers) this.requireCopyable(number);
    const zip = new ZipWriter();
    for (const number of new Set(numbers))
      await zip.add(programFileName(number), readChunks(this.programs.pathOf(number)));
    return zip.end();
  }

  delete(numbers: readonly number[]): void {
    const { programs } = this;
    for (const number of numbers) this.requireRemovable(number);
    for (const number of new Set(numbers))
      moveDated(join(programs.path, DELETED), programs.pathOf(number), programFileName(number));
  }

  async recover(request: ServiceRequestOf<'recoverProgram'>): Promise<void> {
    const { reason, fileName, into, mayReplace } = request;
    const path = pathOfKept(this.programs, reason, fileName);
    await this.bringIn(path, into, mayReplace);
    // The DNC log's COMPARE still reads an earlier version.
    if (reason !== 'earlier') await rm(path, { force: true });
  }

  renumber({ number, into }: ServiceRequestOf<'renumberProgram'>): void {
    const { programs } = this;
    this.requireRemovable(number);
    this.requireRoom(into, false);
    try {
      renameSync(programs.pathOf(number), programs.pathOf(into));
    } catch (error) {
      throw fileRefusal(programs.pathOf(number), error);
    }
  }

  setComment({ number, comment }: ServiceRequestOf<'setComment'>): Promise<void> {
    return this.changeHeader(number, { comment: comment.trim() }, () =>
      this.requireRemovable(number),
    );
  }

  async setAttributes(request: ServiceRequestOf<'setAttributes'>): Promise<void> {
    const { number, attributes, permission } = request;
    const present = this.entry(number).attributes;
    if (permission === 'user' && (present + attributes).includes('O'))
      throw new Refusal('station:program.builders', { number });
    if (attributes === present) return;
    await this.changeHeader(number, { attributes }, () => requireUnused(this.programs, number));
  }

  private async bringIn(path: string, into: number, mayReplace: boolean): Promise<void> {
    this.requireRoom(into, mayReplace);
    await this.subroutines.requireNoClash(path, into);
    await Staging.use(this.programs, async (staging) => {
      await staging.write(into, readChunks(path));
      this.requireRoom(into, mayReplace);
      staging.commit({ keepsEarlier: true });
    });
  }

  private async changeHeader(
    number: number,
    change: Partial<Header>,
    requireAllowed: () => void,
  ): Promise<void> {
    const { programs } = this;
    requireAllowed();
    const [path, stamp] = [programs.pathOf(number), programs.stampOf(number)];
    const beginning = withHeader(await buffer(readChunks(path, { end: HEADER_BYTES - 1 })), change);
    async function* content(): AsyncGenerator<Uint8Array> {
      yield beginning;
      yield* readChunks(path, { start: HEADER_BYTES });
    }
    await Staging.use(programs, async (staging) => {
      await staging.write(number, content());
      requireAllowed();
      if (programs.stampOf(number) !== stamp)
        throw new Refusal('station:program.changedMeanwhile', { number });
      staging.commit({ keepsEarlier: false });
    });
  }

  private entry(number: number): ProgramEntry {
    const entry = this.programs.entry(number);
    if (!entry) throw new Refusal('station:program.missing', { number });
    return entry;
  }

  private requireCopyable(number: number): void {
    if (!this.entry(number).attributes.includes('M'))
      throw new Refusal('station:program.notModifiable', { number });
  }

  private requireRemovable(number: number): void {
    requireReplaceable(this.programs, this.entry(number).number);
  }

  private requireRoom(number: number, mayReplace: boolean): void {
    this.programs.rescan();
    if (!mayReplace && this.programs.has(number))
      throw new Refusal('station:program.exists', { number });
    requireReplaceable(this.programs, number);
  }
}
