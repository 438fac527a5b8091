import { type Header, MAX_COMMENT_LENGTH } from '#core/program/header';
import { toAscii } from '../ascii';
import { type Profile, speaksFagor } from '../profile';
import { bytesPerSecond, END_BYTES, LINE_END_TEXTS } from '../wire';

/** What goes round a program's blocks on the wire. */
export interface Framing {
  /** The leader and the header. */
  readonly opening: string;
  readonly lineEnd: string;
  readonly closing: string;
}

export function fagorHeader({ comment, attributes }: Header): string {
  // A comma would end the comment early.
  return `%${toAscii(comment).replaceAll(',', ' ').slice(0, MAX_COMMENT_LENGTH)},${attributes},`;
}

export function framingOf(profile: Profile, header: string): Framing {
  const lineEnd = LINE_END_TEXTS[profile.lineEnd];
  // With no end character, only a closing sign tells these controls that the program is over.
  const sign = profile.kind === 'mefi' ? '*' : '%';
  const end = END_BYTES[profile.endCharacter];
  const otherwise = speaksFagor(profile) ? '' : sign + lineEnd;
  return {
    opening: '\0'.repeat(profile.leader) + header + lineEnd,
    lineEnd,
    closing: end === undefined ? otherwise : String.fromCharCode(end),
  };
}

/** If the control never holds the line. */
export function secondsToSend(
  { totalBytes, blockCount }: { readonly totalBytes: number; readonly blockCount: number },
  profile: Profile,
): number {
  const delays = totalBytes * profile.characterDelay + blockCount * profile.lineDelay;
  return totalBytes / bytesPerSecond(profile) + delays / 1000;
}
