import type { LogEntry, Transfer } from '#core/control/protocol/dnc-protocol';
import type { Outcome } from './session';
import type { Arrival } from './store-reception';

const MOST_ENTRIES = 200;

/** The log with one more transfer: an entry for each program that it brought, or else one for itself. */
export function withTransfer(
  log: readonly LogEntry[],
  transfer: Transfer & Outcome,
  arrivals: readonly Arrival[],
): LogEntry[] {
  const { machine, kind, program, table, state, bytes, line, failure } = transfer;
  const whole = {
    machine,
    kind,
    program,
    table,
    outcome: state,
    bytes,
    line,
    failure,
    reception: null,
  };
  const parts = arrivals.map((arrival) => {
    const unlessWhole = state === 'aborted' ? state : 'failed';
    return {
      ...whole,
      ...arrival,
      line: 0,
      outcome: arrival.failure ? unlessWhole : 'done',
    } as const;
  });
  const firstId = (log[0]?.id ?? 0) + 1;
  const time = Date.now();
  const entries = (parts.length > 0 ? parts : [whole]).map((entry, index) => ({
    id: firstId + index,
    time,
    ...entry,
  }));
  return [...entries.reverse(), ...log].slice(0, MOST_ENTRIES);
}
