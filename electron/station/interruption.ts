/** Aborts on Ctrl+C, a request to end, or a closed terminal, so that the process can end tidily. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // Not once only: under npm, one Ctrl+C arrives twice.
    process.on(signal, () => controller.abort());
  }
  return controller.signal;
}
