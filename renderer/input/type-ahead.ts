let waiting: (() => void)[] = [];
let holds = 0;

export function areKeysHeld(): boolean {
  return holds > 0;
}

/** Does a key's work at once, or when the keys are no longer held. */
export function inTurn(key: () => void): void {
  if (areKeysHeld()) waiting.push(key);
  else key();
}

export function dropWaitingKeys(): void {
  waiting = [];
}

/**
 * For work that the next key counts on, as CYCLE START does on a program being stored. The work
 * says whether it succeeded. If not, the keys pressed meanwhile are dropped.
 */
export async function holdKeys(work: () => Promise<boolean>): Promise<void> {
  let hasSucceeded = false;
  holds++;
  try {
    hasSucceeded = await work();
  } finally {
    holds--;
    if (!hasSucceeded) dropWaitingKeys();
    while (!areKeysHeld() && waiting.length > 0) waiting.shift()?.();
  }
}
