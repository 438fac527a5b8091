import { presetFor, type Profile } from '#core/dnc/profile';

export const bytes = (text: string) => Uint8Array.from(Buffer.from(text, 'latin1'));
export const latin1 = (data: Uint8Array) => Buffer.from(data).toString('latin1');

export function profileWith(changes: Partial<Profile> = {}): Profile {
  return { ...presetFor(changes.kind ?? 'fagor8055', 'MILL'), ...changes };
}

/** A tape of the text as it stands, a line to a piece, which counts what is done to it. */
export function tapeOf(text: string) {
  const lines = text.split(/(?<=\n)/);
  const tape = {
    totalBytes: text.length,
    pulled: 0,
    closed: 0,
    next() {
      const line = lines[tape.pulled];
      return line === undefined ? ('end' as const) : { bytes: bytes(line), line: ++tape.pulled };
    },
    close: () => void tape.closed++,
  };
  return tape;
}
