import type { MonitorReading } from '#core/control/protocol/dnc-protocol';
import type { Line } from './line';

type Way = MonitorReading['traffic'][number]['way'];

const KEPT_BYTES = 65_536;

/** The latest bytes that have crossed one machine's line, in either direction. */
export class Monitor {
  private readonly bytes = new Uint8Array(KEPT_BYTES);
  private readonly isInward = new Uint8Array(KEPT_BYTES);
  private count = 0;
  private line: Line | undefined;

  /** Gives the same line, with all its traffic recorded. */
  watch(line: Line): Line {
    this.line = line;
    return {
      ...line,
      read: async (seconds) => this.record('in', await line.read(seconds)),
      write: (bytes) => line.write(this.record('out', bytes)),
      close: () => {
        this.line = undefined;
        return line.close();
      },
    };
  }

  async read(after: number): Promise<MonitorReading> {
    const modemLines = (await this.line?.modemLines().catch(() => null)) ?? null;
    const runs: { way: Way; bytes: number[] }[] = [];
    // A count from beyond ours was meant for a machine that had this name before.
    const first = Math.max(after > this.count ? 0 : after, this.count - KEPT_BYTES);
    for (let at = first; at < this.count; at++) {
      const way = this.isInward[at % KEPT_BYTES] ? 'in' : 'out';
      if (runs.at(-1)?.way !== way) runs.push({ way, bytes: [] });
      runs.at(-1)?.bytes.push(this.bytes[at % KEPT_BYTES] ?? 0);
    }
    const traffic = runs.map(({ way, bytes }) => ({ way, bytes: Uint8Array.from(bytes) }));
    return { count: this.count, traffic, isOpen: this.line !== undefined, modemLines };
  }

  private record(way: Way, bytes: Uint8Array): Uint8Array {
    for (const byte of bytes) {
      const at = this.count++ % KEPT_BYTES;
      this.bytes[at] = byte;
      this.isInward[at] = Number(way === 'in');
    }
    return bytes;
  }
}
