import {
  constants,
  copyFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, parse } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { errorCode, fileRefusal } from '../files';

/** Beside the files that they once were. */
export const EARLIER_VERSIONS = 'earlier';
/** In the program folder, for receptions that were not let in, because of a protection. */
export const REFUSED_PROGRAMS = 'refused';
/** In the program folder, for receptions that broke off. */
export const PARTIAL_PROGRAMS = 'partial';

/** Writes a whole file or nothing, before anything else can look for it. */
export function writeWholeNow(path: string, bytes: Uint8Array): void {
  try {
    writeFileAtomic.sync(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** Writes a file, having first copied away what it held. Gives the copy's path, if one was needed. */
export function replaceFile(path: string, bytes: Uint8Array): string | undefined {
  const earlier = keepVersion(path, bytes);
  writeWholeNow(path, bytes);
  return earlier;
}

/** Keeps part of a program under a new name that no one could take for a whole one's. Gives its path. */
export function keepPartial(folder: string, like: string, bytes: Uint8Array): string {
  return keepDated(folder, `${like}.partial`, bytes);
}

/** Writes a new file, with the time in its name. Gives its path. */
export function keepDated(folder: string, like: string, bytes: Uint8Array): string {
  return underFreeName(folder, like, (path) => {
    writeFileSync(path, bytes, { flag: 'wx' });
  });
}

/** Moves a file into a folder, with the time in its name. Its size costs nothing. */
export function moveDated(folder: string, file: string, like = file): string {
  return underFreeName(folder, like, (path) => {
    // A rename would replace a file, so the name is claimed first.
    writeFileSync(path, '', { flag: 'wx' });
    try {
      renameSync(file, path);
    } catch (error) {
      rmSync(path, { force: true });
      throw fileRefusal(file, error);
    }
  });
}

function keepVersion(path: string, successor: Uint8Array): string | undefined {
  try {
    if (readFileSync(path).equals(successor)) return undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw fileRefusal(path, error);
  }
  return underFreeName(join(dirname(path), EARLIER_VERSIONS), path, (copy) => {
    copyFileSync(path, copy, constants.COPYFILE_EXCL);
  });
}

/** Calls `create`, which must fail if the name is taken, with dated names until one is free. */
export function underFreeName(
  folder: string,
  like: string,
  create: (path: string) => void,
): string {
  const { name, ext } = parse(like);
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
  for (let attempt = 1; ; attempt++) {
    const path = join(folder, `${name}.${time}${attempt > 1 ? `.${attempt}` : ''}${ext}`);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw fileRefusal(folder, error);
    }
    try {
      create(path);
      return path;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw fileRefusal(path, error);
    }
  }
}
