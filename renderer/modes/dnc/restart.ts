import type { LogEntry } from '#core/control/protocol/dnc-protocol';

/** The line at which a program's latest drip feed to a machine broke off, unless it ran to its end. */
export function brokenOffAt(
  log: readonly LogEntry[],
  machine: string,
  program: number,
): number | undefined {
  const latest = log.find(
    (entry) =>
      entry.kind === 'drip' &&
      entry.machine === machine &&
      entry.program === program &&
      // An attempt that sent no block leaves the part as the one before left it.
      (entry.outcome === 'done' || entry.line > 0),
  );
  return latest?.outcome === 'done' ? undefined : latest?.line;
}

/** A whole number from 1 up. An empty line stands for `fallback`. */
export function readCount(typed: string, fallback: number): number | undefined {
  if (typed.trim() === '') return fallback;
  return /^\s*0*[1-9]\d{0,8}\s*$/.test(typed) ? Number(typed) : undefined;
}
