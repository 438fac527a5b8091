import type { Profile } from '#core/dnc/profile';
import type { TapeSource } from '#core/dnc/tape-source';
import { text, textOf } from '#core/messages/catalogue';
import { Ports, type Purpose } from '#electron/station/dnc/ports';
import { sendTape } from '#electron/station/dnc/send-tape';
import type { Outcome, Progress, Session } from '#electron/station/dnc/session';
import { interruption } from '#electron/station/interruption';

/** Sends a tape and closes it. Gives the exit status. */
export async function sendOnTerminal(
  file: string,
  tape: TapeSource,
  profile: Profile,
): Promise<number> {
  const outcome = await onTerminal(profile, 'sending', (session) =>
    sendTape(tape, session),
  ).finally(() => tape.close());
  const { state, bytes, line, currentBlock } = outcome;
  if (state === 'done') {
    console.log(text('dnc:send.sent', { file, port: profile.port, bytes }));
    return 0;
  }
  if (state === 'aborted') console.error(text('dnc:send.aborted', { bytes }));
  explain(outcome);
  if (line > 0) console.error(text('dnc:send.lastLine', { file, line, block: currentBlock }));
  return 1;
}

/** Opens a line for one transfer, which shows its progress and is aborted by Ctrl+C. */
export async function onTerminal<Result>(
  profile: Profile,
  purpose: Purpose,
  transfer: (session: Session) => Promise<Result>,
): Promise<Result> {
  const signal = interruption();
  const line = await new Ports().open(profile, purpose, signal);
  const onProgress = (progress: Progress): void => showStatus(describe(progress));
  try {
    return await transfer({ line, profile, signal, onProgress, isPaused: () => false });
  } finally {
    showStatus('');
    await line.close();
  }
}

export function explain({ failure, diagnosis }: Outcome): void {
  for (const message of [failure, diagnosis]) if (message) console.error(textOf(message));
}

function describe({ state, bytes, totalBytes, line, secondsLeft, diagnosis }: Progress): string {
  if (diagnosis) return textOf(diagnosis);
  if (state === 'waiting') return text('dnc:status.waiting');
  if (state === 'held') return text('dnc:status.held', { line });
  if (!totalBytes || secondsLeft === null) return text('dnc:status.bytes', { line, bytes });
  const percent = Math.floor((100 * bytes) / totalBytes);
  return text('dnc:status.share', { line, percent, seconds: Math.ceil(secondsLeft) });
}

/** One line that rewrites itself on a terminal, and stays out of logs. */
function showStatus(status: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  // A line that wraps could not be rewritten.
  stderr.write(status.slice(0, stderr.columns - 1));
  stderr.clearLine(1);
}
