import type { LineSettings } from './line-settings';

export const NUL = 0x00;
export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const XON = 0x11;
export const XOFF = 0x13;

export const ABORT_BYTES = { can: 0x18, eot: 0x04 } as const;
export const END_BYTES = { eot: 0x04, esc: 0x1b, sub: 0x1a, etx: 0x03, none: undefined } as const;
export const LINE_END_TEXTS = { lf: '\n', cr: '\r', lfcr: '\n\r', crlf: '\r\n' } as const;

export const NO_BYTES: Uint8Array = new Uint8Array();

export function bytesPerSecond({ baudRate, dataBits, parity, stopBits }: LineSettings): number {
  return baudRate / (1 + dataBits + (parity === 'none' ? 0 : 1) + stopBits);
}

/** Some drivers and device servers pass the parity bit on. */
export function withoutParity(byte: number, { dataBits }: Pick<LineSettings, 'dataBits'>): number {
  return dataBits === 7 ? byte & 0x7f : byte;
}

export function isControlByte(byte: number): boolean {
  return byte < 0x20 || byte === 0x7f;
}

/** The bytes of a text that holds one character for each, as received text does. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
