import { useEffect } from 'react';
import { create } from 'zustand';
import type { AnswerTo, Reply, Request } from '#core/control/protocol/station-protocol';
import { text, textOf } from '#core/messages/catalogue';
import { ask } from '../station/station';

/** What a screen asks the station for, because it is not part of the published state. */
export interface Reading<Answer> {
  /** For the keys of the menu whose view uses it. */
  readonly answer: () => Answer | undefined;
  /** Asks when the view appears, and again whenever `cause` changes. */
  readonly useAnswer: (cause?: unknown) => Answer | undefined;
  /** Why there is no answer, or undefined if there is one. */
  readonly useExcuse: () => string | undefined;
  readonly refresh: () => Promise<void>;
}

export function createReading<R extends Request>(request: R): Reading<AnswerTo<R['type']>> {
  type Answer = AnswerTo<R['type']>;
  const useReply = create<Reply<Answer> | null>(() => null);
  const answerIn = (reply: Reply<Answer> | null): Answer | undefined =>
    reply?.ok ? reply.answer : undefined;
  let latest = 0;

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const reply = await ask(request);
    if (turn === latest) useReply.setState(reply, true);
  }

  /** So that no key acts on an old answer when the view comes back. */
  function forget(): void {
    latest++;
    useReply.setState(null, true);
  }

  return {
    refresh,
    answer: () => answerIn(useReply.getState()),
    useAnswer(cause) {
      useEffect(() => void refresh(), [cause]);
      useEffect(() => forget, []);
      return answerIn(useReply());
    },
    useExcuse() {
      const reply = useReply();
      if (!reply) return text('service:reading');
      return reply.ok ? undefined : textOf(reply.reason);
    },
  };
}

/** Keeps a reading fresh while the view is on the screen. One request is out at a time. */
export function usePolling({ refresh }: Reading<unknown>, intervalMs: number): void {
  useEffect(() => {
    let timer: number | undefined;
    let isShown = true;
    const askSoon = (): void => {
      if (isShown) timer = window.setTimeout(() => void refresh().then(askSoon), intervalMs);
    };
    askSoon();
    return () => {
      isShown = false;
      window.clearTimeout(timer);
    };
  }, [refresh, intervalMs]);
}
