import { join, relative, sep } from 'node:path';
import type { Reception } from '#core/control/protocol/dnc-protocol';
import { commentOnWire, ownNumber } from '#core/dnc/program-identity';
import type { ReceivedProgram } from '#core/dnc/receiver';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { readHeader } from '#core/program/header';
import { MAX_PROGRAM_NUMBER, programFileName } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { obstacleToReplacing } from '../protections';
import { reasonFor } from '../replies';
import type { ProgramFolder } from '../storage/program-folder';
import {
  keepDated,
  keepPartial,
  PARTIAL_PROGRAMS,
  REFUSED_PROGRAMS,
  replaceFile,
} from '../storage/replace-file';

/** What became of one received program. */
export interface Arrival {
  readonly program: number | null;
  readonly bytes: number;
  readonly failure: Message | null;
  /** Null if it could not be written. */
  readonly reception: Reception | null;
}

/** Stores the programs of a transfer. `into` is for the first whole one. */
export function storeReception(
  folder: ProgramFolder,
  programs: readonly ReceivedProgram[],
  into: number | undefined,
): Arrival[] {
  const firstWhole = programs.find(({ failure }) => !failure);
  return programs.map((program) => {
    const { bytes, failure } = program;
    try {
      const reception = failure
        ? storePartial(folder, bytes, into)
        : storeWhole(folder, bytes, program === firstWhole ? into : undefined);
      const number = reception.kind === 'partial' ? into : reception.number;
      return { program: number ?? null, bytes: bytes.length, failure, reception };
    } catch (error) {
      return { program: null, bytes: bytes.length, failure: reasonFor(error), reception: null };
    }
  });
}

function storePartial(folder: ProgramFolder, bytes: Uint8Array, into?: number): Reception {
  const like = into === undefined ? 'received.PIM' : programFileName(into);
  const path = keepPartial(join(folder.path, PARTIAL_PROGRAMS), like, bytes);
  return { kind: 'partial', path: within(folder, path) };
}

function storeWhole(folder: ProgramFolder, bytes: Uint8Array, into?: number): Reception {
  folder.rescan();
  const text = new ProgramText('', bytes);
  const number = into ?? ownNumber(text) ?? namesake(folder, text) ?? freeNumber(folder);
  const wasThere = folder.has(number);
  const obstacle = obstacleToReplacing(folder, number);
  if (obstacle && Buffer.compare(folder.read(number), bytes) !== 0) {
    const path = keepDated(join(folder.path, REFUSED_PROGRAMS), programFileName(number), bytes);
    throw new Refusal(`service:reception.${obstacle}`, { number, kept: within(folder, path) });
  }
  const earlier = replaceFile(folder.pathOf(number), bytes);
  folder.rescan();
  if (earlier !== undefined) return { kind: 'replaced', number, earlier: within(folder, earlier) };
  return { kind: wasThere ? 'unchanged' : 'new', number };
}

/** Of several programs with the same comment, none is chosen: it might be the wrong one. */
function namesake(folder: ProgramFolder, program: ProgramText): number | undefined {
  const comment = commentOnWire(readHeader(program).comment);
  if (comment === '') return undefined;
  const found = folder.directory().filter((entry) => commentOnWire(entry.comment) === comment);
  return found.length === 1 ? found[0]?.number : undefined;
}

function freeNumber(folder: ProgramFolder): number {
  for (let number = 1; number <= MAX_PROGRAM_NUMBER; number++) {
    if (!folder.has(number)) return number;
  }
  throw new Refusal('station:program.noFreeNumber', { file: folder.path });
}

function within(folder: ProgramFolder, path: string): string {
  return relative(folder.path, path).replaceAll(sep, '/');
}
