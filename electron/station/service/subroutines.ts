import { setImmediate as letOthersWork } from 'node:timers/promises';
import type { SubroutineEntry } from '#core/control/protocol/service-protocol';
import { outlineOf } from '#core/dialects/fagor/flow/outline';
import { Refusal } from '#core/messages/refusal';
import { programFile } from '../dnc/tape/program-file';
import type { ProgramFolder } from '../storage/program-folder';

interface Definition {
  readonly number: number;
  readonly line: number;
}

/** Reads a piece at a time, so that a long file holds nothing up. */
async function definitionsIn(path: string): Promise<Definition[]> {
  const found: Definition[] = [];
  try {
    for (const piece of programFile(path).pieces()) {
      for (const { number, line } of outlineOf(piece).subroutines) found.push({ number, line });
      await letOthersWork();
    }
  } catch (error) {
    // A file that cannot be read as a program defines nothing.
    if (!(error instanceof Refusal)) throw error;
  }
  return found;
}

/** Which program defines which subroutine. A file is read again only when it has changed. */
export class SubroutineIndex {
  private readonly known = new Map<number, { stamp?: string; definitions: Definition[] }>();

  constructor(private readonly programs: ProgramFolder) {}

  async directory(): Promise<SubroutineEntry[]> {
    const entries: SubroutineEntry[] = [];
    for (const { number: program, attributes } of this.programs.directory()) {
      for (const { number, line } of await this.of(program))
        entries.push({ number, place: attributes.includes('H') ? null : { program, line } });
    }
    return entries.sort((one, other) => one.number - other.number);
  }

  /** Refuses to let a file become program `into` if another defines one of its subroutines. */
  async requireNoClash(path: string, into: number): Promise<void> {
    const arriving = new Set((await definitionsIn(path)).map(({ number }) => number));
    if (arriving.size === 0) return;
    for (const program of this.programs.numbers().filter((other) => other !== into)) {
      const clash = (await this.of(program)).find(({ number }) => arriving.has(number));
      if (clash) throw new Refusal('service:subroutine.clash', { number: clash.number });
    }
  }

  private async of(program: number): Promise<Definition[]> {
    const stamp = this.programs.stampOf(program);
    const known = this.known.get(program);
    if (known && known.stamp === stamp) return known.definitions;
    const definitions = await definitionsIn(this.programs.pathOf(program));
    this.known.set(program, { stamp, definitions });
    return definitions;
  }
}
