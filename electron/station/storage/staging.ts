import { randomUUID } from 'node:crypto';
import { renameSync } from 'node:fs';
import { open, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { programFileName } from '#core/program/library';
import { fileRefusal } from '../files';
import type { ProgramFolder } from './program-folder';
import { EARLIER_VERSIONS, moveDated } from './replace-file';

/**
 * Programs written beside the memory, to be moved into it in one step. The writing takes time, but
 * blocks nothing. The move is instant, so no run can start between the last check and the change.
 */
export class Staging {
  private readonly files = new Map<number, string>();

  private constructor(private readonly programs: ProgramFolder) {}

  /** Whatever `work` has not committed when it ends is removed. */
  static async use<Result>(
    programs: ProgramFolder,
    work: (staging: Staging) => Promise<Result>,
  ): Promise<Result> {
    const staging = new Staging(programs);
    try {
      return await work(staging);
    } finally {
      for (const path of staging.files.values()) await rm(path, { force: true });
    }
  }

  async write(number: number, content: AsyncIterable<Uint8Array>): Promise<void> {
    const path = join(this.programs.path, `.${randomUUID()}.tmp`);
    this.files.set(number, path);
    try {
      const replaced = await stat(this.programs.pathOf(number)).catch(() => undefined);
      const file = await open(path, 'wx', replaced?.mode);
      await writeFile(file, content)
        .then(() => file.sync())
        .finally(() => file.close());
    } catch (error) {
      throw fileRefusal(this.programs.pathOf(number), error);
    }
  }

  commit({ keepsEarlier }: { keepsEarlier: boolean }): void {
    const { programs } = this;
    programs.rescan();
    for (const [number, staged] of this.files) {
      const path = programs.pathOf(number);
      if (keepsEarlier && programs.has(number))
        moveDated(join(programs.path, EARLIER_VERSIONS), path, programFileName(number));
      try {
        renameSync(staged, path);
      } catch (error) {
        throw fileRefusal(path, error);
      }
      this.files.delete(number);
    }
    programs.rescan();
  }
}
