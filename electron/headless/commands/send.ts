import { checkedTape } from '#core/dnc/tape';
import { text, textOf } from '#core/messages/catalogue';
import { type Progress, sendTape } from '#electron/station/dnc/send-tape';
import { openSerialLine } from '#electron/station/dnc/serial-line';
import { asProgram, readUserFile } from '#electron/station/files';
import { interruption } from '#electron/station/interruption';
import { type LineOptions, lineSettingsFrom } from '../line-options';

export async function send(file: string, options: LineOptions): Promise<number> {
  const settings = lineSettingsFrom(options);
  const tape = checkedTape(asProgram(file, readUserFile(file)), settings);
  const line = await openSerialLine(settings);
  const { state, sentBytes, totalBytes, failure } = await sendTape(tape, {
    line,
    settings,
    signal: interruption(),
    onProgress: (progress) => showStatus(describe(progress)),
  });
  showStatus('');

  const values = { file, port: settings.port, sent: sentBytes, total: totalBytes };
  if (state === 'sent') {
    console.log(text('station:send.sent', values));
    return 0;
  }
  console.error(failure ? textOf(failure) : text('station:send.aborted', values));
  return 1;
}

function describe({ state, sentBytes, totalBytes, secondsLeft }: Progress): string {
  return text(state === 'paused' ? 'station:send.paused' : 'station:send.progress', {
    percent: Math.floor((100 * sentBytes) / totalBytes),
    seconds: Math.ceil(secondsLeft),
  });
}

/** One line that rewrites itself on a terminal, and stays out of logs. */
function showStatus(status: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  process.stderr.write(status);
  process.stderr.clearLine(1);
}
