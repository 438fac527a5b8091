import type { Message } from '#core/messages/catalogue';
import { END_CHARACTERS } from './line-settings';
import type { Profile } from './profile';
import { END_BYTES, NUL, withoutParity, XOFF, XON } from './wire';

const SAMPLE_SIZE = 512;
const FEWEST_TO_JUDGE = 12;

/** At a wrong speed, a third and more of all bytes are such as no program holds. */
const FOREIGN = /[^ -[\]_a-z\t\r\n]/;
const MOST_FOREIGN = 0.15;

/** Keeps the latest bytes that a control has sent, and tells what they give away about the line. */
export class Symptoms {
  private sample: number[] = [];

  constructor(private readonly profile: Profile) {}

  hear(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const telling = bytes.filter((byte) => !this.isLeaderOrHandshake(byte));
    this.sample = [...this.sample, ...telling.slice(-SAMPLE_SIZE)].slice(-SAMPLE_SIZE);
  }

  /** A wrong speed or character format, if the bytes are not those of a text. */
  wrongSettings(): Message | null {
    const { sample, profile } = this;
    if (sample.length < FEWEST_TO_JUDGE) return null;
    if (isText(sample.map((byte) => withoutParity(byte, profile)))) return null;
    if (isText(sample.map((byte) => byte & 0x7f))) {
      if (sample.every(hasEvenParity)) return { key: 'dnc:diagnosis.evenParity' };
      if (!sample.some(hasEvenParity)) return { key: 'dnc:diagnosis.oddParity' };
    }
    return { key: 'dnc:diagnosis.wrongSpeed', values: { baud: profile.baudRate } };
  }

  /** Why a program that was arriving never came to its end. */
  missingEnd(): Message {
    const last = this.sample.slice(-3).map((byte) => withoutParity(byte, this.profile));
    const found = END_CHARACTERS.find((name) => last.some((byte) => byte === END_BYTES[name]));
    return found && found !== this.profile.endCharacter
      ? { key: 'dnc:diagnosis.otherEndCharacter', values: { found: found.toUpperCase() } }
      : { key: 'dnc:diagnosis.noEndCharacter' };
  }

  private isLeaderOrHandshake(received: number): boolean {
    const byte = withoutParity(received, this.profile);
    return received === NUL || byte === XON || byte === XOFF;
  }
}

function isText(bytes: readonly number[]): boolean {
  const foreign = bytes.filter((byte) => FOREIGN.test(String.fromCharCode(byte)));
  return foreign.length <= bytes.length * MOST_FOREIGN;
}

function hasEvenParity(byte: number): boolean {
  return byte.toString(2).replaceAll('0', '').length % 2 === 0;
}
