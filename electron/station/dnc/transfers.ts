import type { Transfer } from '#core/control/protocol/station-protocol';
import type { LineSettings } from '#core/dnc/line-settings';
import { Refusal } from '#core/messages/refusal';
import type { Workers } from '../workers/workers';
import { type Progress, sendTape } from './send-tape';
import { openSerialLine } from './serial-line';

interface Surroundings {
  readonly workers: Workers;
  /** Keeps the computer from sleeping until the function that it returns is called. */
  readonly keepAwake: () => (() => void) | undefined;
  readonly onChange: (transfer: Transfer | null) => void;
}

/** Sends the station's programs, one at a time. */
export class Transfers {
  private current: { readonly abort: AbortController; readonly over: Promise<void> } | undefined;

  constructor(private readonly surroundings: Surroundings) {}

  /** Resolves once the program has passed its check and the port is open, long before the end. */
  send(program: number, settings: LineSettings): Promise<void> {
    if (this.current) throw new Refusal('station:transfer.busy');
    // An earlier "sent" must not stand beside a refusal of this program.
    this.surroundings.onChange(null);
    const abort = new AbortController();
    return new Promise((begun, refused) => {
      const over = this.run(program, settings, abort.signal, begun)
        .then(begun, refused)
        .finally(() => (this.current = undefined));
      this.current = { abort, over };
    });
  }

  /** Resolves when the port is free again. */
  async abort(): Promise<void> {
    this.current?.abort.abort();
    await this.current?.over;
  }

  private async run(
    program: number,
    settings: LineSettings,
    signal: AbortSignal,
    begun: () => void,
  ): Promise<void> {
    const { workers, keepAwake, onChange } = this.surroundings;
    const tape = await workers.run('tape', { program, format: settings }, signal);
    if (!tape) return;
    const line = await openSerialLine(settings);
    const allowSleep = keepAwake();
    const onProgress = (progress: Progress): void => {
      onChange({ program, ...progress });
      begun();
    };
    onProgress(await sendTape(tape, { line, settings, signal, onProgress }));
    allowSleep?.();
  }
}
