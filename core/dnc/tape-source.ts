/** A stretch of a tape as it goes down the wire: usually one block with its line end. */
export interface TapePiece {
  readonly bytes: Uint8Array;
  /** The line of the stored program that it comes from, or 0 for none. */
  readonly line: number;
}

/** What a sender pulls its bytes from, a piece at a time and no sooner than it needs them. */
export interface TapeSource {
  /** Null when there is no end in sight. */
  readonly totalBytes: number | null;
  /** `waiting` means nothing for now. The last piece holds the end character. */
  next(): TapePiece | 'waiting' | 'end';
  /** Called once, however the transfer ends. */
  close(): void;
}
