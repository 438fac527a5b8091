import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import type { MachineImage } from '#core/machine/machine';
import { Refusal } from '#core/messages/refusal';
import { encodeText } from '#core/program/decode';
import { programFileName } from '#core/program/library';
import { MAX_FILE_BYTES, requireReadableSize } from '../../files';
import { APP_VERSION } from '../../installation';
import type { ProgramFolder } from '../../storage/program-folder';
import { readChunks } from '../../storage/read-chunks';
import { parseStored, storedText } from '../../storage/stored-file';
import {
  STORED_FORMATS,
  STORED_NAMES,
  storedFileName,
  type StoredName,
  storedValues,
  type StoredValues,
} from '../../storage/stored-formats';
import { EARLIER_MACHINE_FILE, EARLIER_MACHINE_FORMAT } from '../../table/earlier-machine';
import { ZipReader } from './zip-reader';
import { type Chunks, ZIP_LIMITS, zipTooLarge, ZipWriter } from './zip-writer';

const MANIFEST = 'backup.json';
const MANIFEST_FORMAT = {
  version: 1,
  schema: z.strictObject({
    time: z.number(),
    appVersion: z.string().max(40),
    /** The SHA-256 of each other file, by its name. */
    files: z.record(z.string(), z.string()),
  }),
};
type Manifest = z.infer<typeof MANIFEST_FORMAT.schema>;

/** Room for the manifest of the most files that a backup may hold. */
const MOST_JSON_BYTES = 8_000_000;

const PROGRAM_ENTRY = /^programs\/(\d{6})\.PIM$/;
const entryOf = (number: number): string => `programs/${programFileName(number)}`;

/** All that a backup holds beside its programs. */
export interface Settings {
  readonly values: StoredValues;
  readonly earlierMachine: MachineImage | undefined;
}

/** A backup that has been checked from end to end. */
export interface Backup extends Settings, Omit<Manifest, 'files'> {
  /** The SHA-256 of each program, by its number. */
  readonly digests: ReadonlyMap<number, string>;
  readProgram(number: number): AsyncIterable<Uint8Array>;
}

export async function writeBackup(
  { values, earlierMachine }: Settings,
  programs: ProgramFolder,
  numbers: readonly number[],
): Promise<Uint8Array> {
  const zip = new ZipWriter();
  const files: Manifest['files'] = {};
  const add = (name: string, chunks: Chunks): Promise<void> =>
    zip.add(
      name,
      hashing(chunks, (digest) => (files[name] = digest)),
    );
  const addJson = (name: string, version: number, data: unknown): Promise<void> =>
    add(name, [encodeText(storedText(version, data))]);

  for (const name of STORED_NAMES)
    await addJson(storedFileName(name), STORED_FORMATS[name].version, values[name]);
  if (earlierMachine)
    await addJson(EARLIER_MACHINE_FILE, EARLIER_MACHINE_FORMAT.version, earlierMachine);
  for (const number of numbers) await add(entryOf(number), readChunks(programs.pathOf(number)));
  const manifest: Manifest = { time: Date.now(), appVersion: APP_VERSION, files };
  await zip.add(MANIFEST, [encodeText(storedText(MANIFEST_FORMAT.version, manifest))]);
  return zip.end();
}

/** No name in the file becomes a path: a program is known by its number, and the rest is data. */
export async function readBackup(file: string, bytes: Uint8Array): Promise<Backup> {
  requireReadableSize(file, bytes.length);
  const zip = new ZipReader(file, bytes);
  if (zip.sizeOf(MANIFEST) === undefined) throw new Refusal('service:backup.notOurs', { file });
  const manifest = await buffer(zip.read(MANIFEST, MOST_JSON_BYTES));
  const { files, ...about } = parseStored(`${file}/${MANIFEST}`, manifest, MANIFEST_FORMAT);
  const digests = programsIn(file, files);
  const size = Object.keys(files).reduce((sum, name) => sum + (zip.sizeOf(name) ?? 0), 0);
  if (size > ZIP_LIMITS.bytes || digests.size > ZIP_LIMITS.files) throw zipTooLarge();

  const read = (name: string, mostBytes: number): AsyncIterable<Uint8Array> =>
    hashing(zip.read(name, mostBytes), (digest) => {
      if (digest !== files[name]) throw new Refusal('service:backup.damaged', { file, name });
    });
  const readProgram = (number: number): AsyncIterable<Uint8Array> =>
    read(entryOf(number), MAX_FILE_BYTES);

  const json = new Map<StoredName, Uint8Array>();
  for (const name of STORED_NAMES)
    json.set(name, await buffer(read(storedFileName(name), MOST_JSON_BYTES)));
  const values = storedValues((name) =>
    parseStored(
      `${file}/${storedFileName(name)}`,
      json.get(name) ?? new Uint8Array(),
      STORED_FORMATS[name],
    ),
  );
  const earlierMachine =
    EARLIER_MACHINE_FILE in files
      ? parseStored(
          `${file}/${EARLIER_MACHINE_FILE}`,
          await buffer(read(EARLIER_MACHINE_FILE, MOST_JSON_BYTES)),
          EARLIER_MACHINE_FORMAT,
        )
      : undefined;
  for (const number of digests.keys()) await finished(Readable.from(readProgram(number)).resume());
  return { ...about, values, earlierMachine, digests, readProgram };
}

/** Passes chunks on, and tells their SHA-256 after the last. */
async function* hashing(
  chunks: Chunks,
  onDigest: (digest: string) => void,
): AsyncGenerator<Uint8Array> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  onDigest(hash.digest('hex'));
}

export async function digestOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest('hex');
}

function programsIn(file: string, files: Manifest['files']): Map<number, string> {
  const digests = new Map<number, string>();
  const jsonFiles = [...STORED_NAMES.map(storedFileName), EARLIER_MACHINE_FILE];
  for (const [name, digest] of Object.entries(files)) {
    const number = PROGRAM_ENTRY.exec(name)?.[1];
    if (number !== undefined) digests.set(Number(number), digest);
    else if (!jsonFiles.includes(name)) throw new Refusal('service:backup.foreign', { file, name });
  }
  return digests;
}
