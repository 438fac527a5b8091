import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { MachineImage } from '#core/machine/machine';
import { imageSchema } from '#core/machine/schemas';
import { Refusal } from '#core/messages/refusal';
import { encodeText } from '#core/program/decode';
import { replaceFile } from '../storage/replace-file';
import { peekStored } from '../storage/stored-file';

const FILE = 'earlier-machine.json';
const VERSION = 1;

/** The machine that the present one took the place of. Those before it go to the folder `earlier`. */
export class EarlierMachine {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, FILE);
  }

  keep(image: MachineImage): void {
    const json = JSON.stringify({ version: VERSION, data: image }, null, 2);
    replaceFile(this.path, encodeText(`${json}\n`));
  }

  read(present: MachineImage): MachineImage {
    if (!existsSync(this.path)) throw new Refusal('tables:backup.noEarlierMachine');
    return peekStored(this.path, { version: VERSION, schema: imageSchema, initial: present });
  }
}
