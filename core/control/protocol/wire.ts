import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import type { Reply, StationState } from './station-protocol';

/** Where the WebSocket is, relative to the panel's page. */
export const SOCKET_PATH = 'link';

export interface PanelFrame {
  readonly id: number;
  readonly request: unknown;
}

export type StationFrame =
  | { readonly id: number; readonly reply: Reply<unknown> }
  | { readonly update: Partial<StationState> };

const extensionCodec = new ExtensionCodec();

// Both ends run on one computer, so they agree on byte order.
[Float32Array, Uint32Array].forEach((TypedArray, type) => {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof TypedArray
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : null,
    // Copied, because within the frame the numbers may lie unaligned.
    decode: (bytes) => new TypedArray(new Uint8Array(bytes).buffer),
  });
});

/** MessagePack, so that files and toolpaths cross a WebSocket as the bytes they are. */
export function encodeFrame(frame: PanelFrame | StationFrame): Uint8Array<ArrayBuffer> {
  return encode(frame, { extensionCodec, ignoreUndefined: true });
}

export function decodeFrame(bytes: Uint8Array | ArrayBuffer): unknown {
  return decode(bytes, { extensionCodec });
}
