import type { Transfer } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import { ABORT_BYTES } from '#core/dnc/wire';
import type { Line } from './line';

export type Progress = Omit<Transfer, 'machine' | 'kind' | 'program' | 'table'>;
export type Outcome = Progress & { readonly state: 'done' | 'aborted' | 'failed' };

/** What a transfer of any kind works with. Whoever opened the line closes it. */
export interface Session {
  readonly line: Line;
  readonly profile: Profile;
  readonly signal: AbortSignal;
  readonly isPaused: () => boolean;
  readonly onProgress: (progress: Progress) => void;
}

export const NOT_BEGUN: Progress = {
  state: 'waiting',
  bytes: 0,
  totalBytes: null,
  currentBlock: '',
  line: 0,
  secondsLeft: null,
  failure: null,
  diagnosis: null,
};

/** How long a transfer may get nowhere before a cause is suggested. Nothing is ended by it. */
export const PATIENCE_SECONDS = 15;

const REPORT_SECONDS = 0.1;
const SIGNAL_MS = 1000;

/** In seconds, on a clock that is never set. */
export const now = (): number => performance.now() / 1000;

/** Gives a function that may be called at every turn, and passes progress on ten times a second. */
export function reporter({ onProgress }: Session, progress: () => Progress): () => void {
  let reportedAt = -Infinity;
  return () => {
    if (now() - reportedAt < REPORT_SECONDS) return;
    reportedAt = now();
    onProgress(progress());
  };
}

/** Writes a few bytes, without waiting for ever on a stalled port. A lost one shows in the next read. */
export function writeBriefly(line: Line, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SIGNAL_MS);
    const settle = (): void => {
      clearTimeout(timer);
      resolve();
    };
    line.write(bytes).then(settle, settle);
  });
}

export function sendAbortCharacter({ line, profile }: Session): Promise<void> {
  return writeBriefly(line, Uint8Array.of(ABORT_BYTES[profile.abortCharacter]));
}
