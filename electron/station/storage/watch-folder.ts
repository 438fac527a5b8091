import { watch } from 'node:fs';

/** One save by an editor raises several events. */
const SETTLE_MS = 100;

/** Calls `onChange` soon after files change, until the function that it returns is called. */
export function watchFolder(path: string, onChange: () => void, onFailure: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  try {
    const watcher = watch(path, () => {
      clearTimeout(timer);
      timer = setTimeout(onChange, SETTLE_MS);
    }).on('error', onFailure);
    return () => {
      clearTimeout(timer);
      watcher.close();
    };
  } catch {
    onFailure();
    return () => undefined;
  }
}
