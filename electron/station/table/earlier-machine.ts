import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { MachineImage } from '#core/machine/machine';
import { imageSchema } from '#core/machine/schemas';
import { encodeText } from '#core/program/decode';
import { replaceFile } from '../storage/replace-file';
import { peekStored, storedText } from '../storage/stored-file';

export const EARLIER_MACHINE_FILE = 'earlier-machine.json';
export const EARLIER_MACHINE_FORMAT = { version: 1, schema: imageSchema };

/** The machine that the present one took the place of. Those before it go to the folder `earlier`. */
export class EarlierMachine {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, EARLIER_MACHINE_FILE);
  }

  keep(image: MachineImage): void {
    replaceFile(this.path, encodeText(storedText(EARLIER_MACHINE_FORMAT.version, image)));
  }

  /** Undefined if no machine has taken another's place yet. */
  read(): MachineImage | undefined {
    return existsSync(this.path) ? peekStored(this.path, EARLIER_MACHINE_FORMAT) : undefined;
  }
}
