import type { ErrorEntry } from '#core/control/protocol/service-protocol';
import { text, textOf } from '#core/messages/catalogue';
import { encodeText } from '#core/program/decode';
import { createCursor } from '../../screen/cursor';
import { calendarDate, timeOfDay } from '../../screen/format';
import { saveFile } from '../../screen/local-files';
import { createReading } from '../../screen/reading';
import { announce, refuse } from '../../screen/report';
import { useControl } from '../../station/station';

export const errorLog = createReading({ type: 'readErrorLog' });
export const errorCursor = createCursor(() => errorLog.answer()?.length ?? 0);

export function useErrorLog(): readonly ErrorEntry[] {
  return errorLog.useAnswer(useControl(({ alarm }) => alarm?.code)) ?? [];
}

export function moment(time: number): string {
  return `${calendarDate(new Date(time))} ${timeOfDay(new Date(time))}`;
}

/** One line, which begins with the date whatever text a program's ERROR put in it. */
function lineOf({ time, code, file, line, message }: ErrorEntry): string {
  const place = line > 0 ? `${file}:${line}` : '';
  return [moment(time), code, place, textOf(message)]
    .filter(Boolean)
    .join('  ')
    .replace(/\s/g, ' ');
}

export async function saveErrorLog(): Promise<void> {
  const entries = errorLog.answer() ?? [];
  if (entries.length === 0) {
    refuse(text('service:log.empty'));
    return;
  }
  const bytes = encodeText([...entries.map(lineOf), ''].join('\n'));
  const file = await saveFile(`errors-${calendarDate(new Date())}.txt`, bytes);
  if (file) announce(text('service:log.saved', { file }));
}
