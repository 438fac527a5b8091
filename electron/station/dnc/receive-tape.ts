import { Symptoms } from '#core/dnc/diagnosis';
import { type ReceivedProgram, Receiver } from '#core/dnc/receiver';
import type { Message } from '#core/messages/catalogue';
import {
  NOT_BEGUN,
  now,
  type Outcome,
  PATIENCE_SECONDS,
  type Progress,
  reporter,
  sendAbortCharacter,
  type Session,
} from './session';

export interface Received {
  /** It is `done` only if every program is whole. */
  readonly outcome: Outcome;
  readonly programs: readonly ReceivedProgram[];
  readonly isLineLost: boolean;
}

const POLL_SECONDS = 0.05;
const LINE_LOST: Message = { key: 'dnc:receive.lineLost' };
const ABORTED: Message = { key: 'dnc:receive.aborted' };

/** Waits for one transfer, for as long as it takes, and gives the programs that it brought. */
export async function receiveTape(
  session: Session,
  receiver = new Receiver(session.profile),
): Promise<Received> {
  const { line, profile, signal } = session;
  const symptoms = new Symptoms(profile);
  const armedAt = now();
  let [count, isOver, isLineLost] = [0, false, false];

  const progress = (): Progress => {
    const isInVain = count === 0 && now() - armedAt > PATIENCE_SECONDS;
    return {
      ...NOT_BEGUN,
      state: receiver.hasBegun ? 'active' : 'waiting',
      bytes: count,
      currentBlock: receiver.currentBlock,
      line: receiver.line,
      diagnosis: isInVain ? { key: 'dnc:diagnosis.nothingArrives' } : symptoms.wrongSettings(),
    };
  };
  const report = reporter(session, progress);

  while (!isOver && !signal.aborted) {
    const bytes = await line.read(POLL_SECONDS).catch(() => undefined);
    if (!bytes) {
      isLineLost = true;
      break;
    }
    count += bytes.length;
    symptoms.hear(bytes);
    isOver = receiver.hear(bytes, now());
    report();
  }
  if (!isOver) receiver.stop(isLineLost ? LINE_LOST : ABORTED);

  const { programs } = receiver;
  const unmet = isLineLost ? LINE_LOST : ABORTED;
  const failure = programs.length === 0 ? unmet : programs.find((one) => one.failure)?.failure;
  if (receiver.hasRefused || programs.at(-1)?.failure === ABORTED) {
    await sendAbortCharacter(session);
  }
  return { outcome: outcomeOf(progress(), failure, symptoms), programs, isLineLost };
}

function outcomeOf(
  last: Progress,
  failure: Message | null | undefined,
  symptoms: Symptoms,
): Outcome {
  if (!failure) return { ...last, state: 'done', diagnosis: null };
  if (failure === ABORTED) return { ...last, state: 'aborted' };
  const lacksEnd = failure.key === 'dnc:receive.fellSilent';
  const diagnosis = symptoms.wrongSettings() ?? (lacksEnd ? symptoms.missingEnd() : null);
  return { ...last, state: 'failed', failure, diagnosis };
}
