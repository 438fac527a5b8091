import { create } from 'zustand';
import type { AnswerTo, Reply, Request } from '#core/control/protocol/station-protocol';
import { text, textOf } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { ask } from '../station/station';

interface Report {
  readonly text: string;
  readonly tone: 'news' | 'refusal';
}

/** What the report line says, until the next key. */
export const useReport = create<Report | null>(() => null);

export function announce(news: string): void {
  useReport.setState({ text: news, tone: 'news' }, true);
}

export function refuse(reason: string): void {
  useReport.setState({ text: reason, tone: 'refusal' }, true);
}

export function clearReport(): void {
  useReport.setState(null, true);
}

/** Empty for a fault in no stored block. */
export function placeOf({ file, line }: Diagnostic): string {
  return file && line > 0 ? text('panel:report.place', { file, line }) : '';
}

function describe(diagnostic: Diagnostic, withPlace: boolean): string {
  const place = withPlace ? placeOf(diagnostic) : '';
  return [place, diagnostic.code, textOf(diagnostic.message)].filter(Boolean).join('  ');
}

/** Makes a request, and puts a refusal on the report line. */
export async function attempt<R extends Request>(request: R): Promise<Reply<AnswerTo<R['type']>>> {
  const reply = await ask(request);
  if (!reply.ok) {
    const { reason, diagnostic } = reply;
    refuse(diagnostic ? describe(diagnostic, request.type !== 'runBlock') : textOf(reason));
  }
  return reply;
}

/** `attempt`, for a key that has nothing more to do. */
export function send(request: Request): void {
  void attempt(request);
}
