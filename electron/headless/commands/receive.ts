import { accessSync, constants, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type { ReceivedProgram } from '#core/dnc/receiver';
import { text } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { receiveTape } from '#electron/station/dnc/receive-tape';
import { fileRefusal } from '#electron/station/files';
import { keepPartial, replaceFile } from '#electron/station/storage/replace-file';
import { type LineOptions, profileFrom } from '../line-options';
import { explain, onTerminal } from '../transfer';

export async function receive(file: string, options: LineOptions): Promise<number> {
  const profile = profileFrom(options);
  requireWritable(file);
  const { outcome, programs } = await onTerminal(profile, 'receiving', receiveTape);
  if (outcome.state === 'aborted') console.error(text('dnc:receive.aborted'));
  explain(outcome);
  saveAll(file, programs);
  return outcome.state === 'done' ? 0 : 1;
}

/** Found out now, and not after the operator has walked to the machine and back. */
function requireWritable(file: string): void {
  try {
    accessSync(dirname(file), constants.W_OK);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new Refusal('station:file.isFolder', { file });
    if (stats && !stats.isFile()) throw new Refusal('station:file.isDevice', { file });
  } catch (error) {
    throw fileRefusal(file, error);
  }
}

function saveAll(file: string, programs: readonly ReceivedProgram[]): void {
  const { dir, name, ext } = parse(file);
  let whole = 0;
  for (const { bytes, failure } of programs) {
    if (failure) {
      const partial = keepPartial(dirname(file), file, bytes);
      console.error(text('dnc:receive.keptPartial', { file: partial }));
      continue;
    }
    const path = ++whole === 1 ? file : join(dir, `${name}-${whole}${ext}`);
    const earlier = replaceFile(path, bytes);
    console.log(text('dnc:receive.saved', { file: path, bytes: bytes.length }));
    if (earlier !== undefined) console.log(text('dnc:receive.keptEarlier', { file: earlier }));
  }
}
