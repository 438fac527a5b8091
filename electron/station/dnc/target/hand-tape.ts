import type { Profile } from '#core/dnc/profile';
import { fagorHeader, type Framing, framingOf } from '#core/dnc/tape/framing';
import type { TapePiece, TapeSource } from '#core/dnc/tape-source';
import { encodeText } from '#core/program/decode';

/** An open program, to which MDI and the jog keys add blocks as the operator gives them. */
export class HandTape implements TapeSource {
  readonly totalBytes = null;
  private readonly framing: Framing;
  private unsent: string[];
  private isEnded = false;

  constructor(profile: Profile) {
    this.framing = framingOf(profile, fagorHeader({ comment: 'MDI', attributes: 'MX' }));
    this.unsent = [this.framing.opening];
  }

  get isEmpty(): boolean {
    return this.unsent.length === 0 && !this.isEnded;
  }

  /** They go as one piece, so that nothing comes between a step and the modes that it puts back. */
  add(blocks: readonly string[]): void {
    this.unsent.push(blocks.map((block) => block + this.framing.lineEnd).join(''));
  }

  end(): void {
    if (!this.isEnded) this.unsent.push(this.framing.closing);
    this.isEnded = true;
  }

  next(): TapePiece | 'waiting' | 'end' {
    const text = this.unsent.shift();
    if (text !== undefined) return { bytes: encodeText(text), line: 0 };
    return this.isEnded ? 'end' : 'waiting';
  }

  close(): void {
    this.unsent = [];
  }
}
