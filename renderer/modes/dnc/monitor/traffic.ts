import type { MonitorReading } from '#core/control/protocol/dnc-protocol';

export type TrafficFormat = 'text' | 'hex';
type Traffic = MonitorReading['traffic'];
type Way = Traffic[number]['way'];

/** The row being written, which the next reading may go on with. */
export interface OpenRow {
  readonly way: Way;
  readonly length: number;
  readonly lastByte: number;
}

const CONTROL_NAMES = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE XON DC2 XOFF DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'
).split(' ');
const [LF, CR, SPACE, DEL] = [0x0a, 0x0d, 0x20, 0x7f];

const HEX_BYTES_PER_ROW = 24;

/** The terminal's cyan or yellow, and a sign for those who cannot tell them apart. */
const ROW_STARTS: Readonly<Record<Way, string>> = { out: '\x1b[36m> ', in: '\x1b[33m< ' };

/** Sets a name apart from the same letters sent as text. */
const faint = (name: string): string => `\x1b[2m<${name}>\x1b[22m`;

const hex = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

function asText(byte: number): string {
  if (byte >= SPACE && byte < DEL) return String.fromCharCode(byte);
  return faint(byte === DEL ? 'DEL' : (CONTROL_NAMES[byte] ?? hex(byte)));
}

function isFull({ length, lastByte }: OpenRow, next: number, format: TrafficFormat): boolean {
  if (format === 'hex') return length >= HEX_BYTES_PER_ROW;
  // CR-LF and LF-CR are one line end each.
  return (lastByte === LF && next !== CR) || (lastByte === CR && next !== LF);
}

/**
 * Writes traffic out for a terminal. Only printable ASCII passes as itself, so nothing that came
 * down the line can act as a command: every escape sequence in the output is one of ours.
 */
export function spellTraffic(
  traffic: Traffic,
  format: TrafficFormat,
  openRow: OpenRow | null,
): { readonly output: string; readonly openRow: OpenRow | null } {
  let output = '';
  let row = openRow;
  for (const { way, bytes } of traffic) {
    for (const byte of bytes) {
      const length = row?.way === way && !isFull(row, byte, format) ? row.length : 0;
      if (length === 0) output += (row ? '\r\n' : '') + ROW_STARTS[way];
      output += format === 'hex' ? `${hex(byte)} ` : asText(byte);
      row = { way, length: length + 1, lastByte: byte };
    }
  }
  return { output, openRow: row };
}
