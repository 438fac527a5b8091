import { text } from '#core/messages/catalogue';
import { station } from '../station/station';
import { attempt, refuse } from './report';

/** The files that the user picks on their own computer: none, if they think better of it. */
export function pickFiles(what: 'file' | 'files' | 'folder'): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: what === 'files',
    webkitdirectory: what === 'folder',
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(Array.from(input.files ?? []));
    input.click();
  });
}

/** Says so if the file cannot be read, as a dropped folder or a file since removed cannot. */
export async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) refuse(text('panel:files.unreadable', { file: file.name }));
  return buffer && new Uint8Array(buffer);
}

/** Gives the name or the path that the file was saved under, if it was saved. */
export async function saveFile(fileName: string, bytes: Uint8Array): Promise<string | undefined> {
  if (station().host.desktop) {
    const reply = await attempt({ type: 'saveByDialog', fileName, bytes: bytes.slice() });
    return reply.ok ? (reply.answer.path ?? undefined) : undefined;
  }
  // Without a type, a browser guesses one, and saves a table's `MX1` as `MX1.txt`.
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  URL.revokeObjectURL(href);
  return fileName;
}
