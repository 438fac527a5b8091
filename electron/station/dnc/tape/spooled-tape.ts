import type { TapeBlock } from '#core/dnc/tape/clean';
import type { TapeReport } from '#core/dnc/tape/make-tape';
import type { TapePiece, TapeSource } from '#core/dnc/tape-source';
import { Refusal } from '#core/messages/refusal';
import { encodeText } from '#core/program/decode';
import type { Spool } from './spool';

/** Plays a spool to a sender, and discards it afterwards. */
export class SpooledTape implements TapeSource {
  readonly totalBytes: number;
  /** Told of each block as it is taken for sending. */
  onBlock: ((block: TapeBlock) => void) | undefined;
  private readonly pieces: Generator<TapePiece, undefined>;

  constructor(
    private readonly spool: Spool,
    report: TapeReport,
  ) {
    this.totalBytes = report.totalBytes;
    this.pieces = this.piecesOf(report);
  }

  next(): TapePiece | 'end' {
    return this.pieces.next().value ?? 'end';
  }

  close(): void {
    this.pieces.return(undefined);
    this.spool.discard();
  }

  private *piecesOf({
    framing: { opening, lineEnd, closing },
  }: TapeReport): Generator<TapePiece, undefined> {
    let [size, line] = [opening.length + closing.length, 0];
    yield { bytes: encodeText(opening), line };
    for (const block of this.spool.blocks()) {
      ({ line } = block);
      size += block.text.length + lineEnd.length;
      this.onBlock?.(block);
      yield { bytes: encodeText(block.text + lineEnd), line };
    }
    // The end character would make the control take a part for the whole.
    if (size !== this.totalBytes) throw new Refusal('translation:tape.spoolDamaged');
    if (closing) yield { bytes: encodeText(closing), line };
  }
}
