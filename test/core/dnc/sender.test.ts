import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BAUD_RATES, type LineSettings } from '#core/dnc/line-settings';
import type { Profile } from '#core/dnc/profile';
import { Sender } from '#core/dnc/sender';
import { profileWith, tapeOf } from '../../support/wire';

const [XON, XOFF, CAN, EOT] = [0x11, 0x13, 0x18, 0x04];
/** What a control can still absorb after its XOFF. */
const MOST_AFTER_XOFF = 32;
/** 7E2 has a start bit, seven data bits, a parity bit and two stop bits. */
const FRAME_BITS = 11;

const TAPE = Uint8Array.from({ length: 3000 }, (_, index) => 0x20 + (index % 90));
const senderWith = (line: Partial<Profile> = {}, tape = TAPE) =>
  new Sender(tapeOf(Buffer.from(tape).toString('latin1')), profileWith(line));
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

/** Sends the whole tape over a modelled wire, with timers that fire late by the given seconds. */
function transmit(baudRate: LineSettings['baudRate'], lateness: readonly number[]) {
  const sender = senderWith({ baudRate });
  const rate = baudRate / FRAME_BITS;
  const arrived: number[] = [];
  let [now, wireFreeAt, mostQueued] = [0, 0, 0];
  for (let turn = 0; !sender.isDone(now); turn++) {
    const bytes = sender.take(now);
    arrived.push(...bytes);
    wireFreeAt = Math.max(wireFreeAt, now) + bytes.length / rate;
    mostQueued = Math.max(mostQueued, (wireFreeAt - now) * rate);
    now += sender.secondsToWait(now) + lateness[turn % lateness.length]!;
  }
  return { arrived, mostQueued, doneAt: now, wireFreeAt, lineUse: TAPE.length / rate / now };
}

describe('the sender', () => {
  it('never queues more than a control can absorb, however its timers fire', () => {
    const lateness = fc.array(fc.double({ min: 0.0005, max: 0.5, noNaN: true }), { minLength: 1 });
    fc.assert(
      fc.property(fc.constantFrom(...BAUD_RATES), lateness, (baudRate, late) => {
        const { arrived, mostQueued, doneAt, wireFreeAt } = transmit(baudRate, late);
        expect(Buffer.from(arrived).equals(TAPE)).toBe(true);
        expect(mostQueued).toBeLessThanOrEqual(MOST_AFTER_XOFF);
        expect(doneAt).toBeGreaterThanOrEqual(wireFreeAt);
      }),
      { numRuns: 30, seed: 8055 },
    );
  });

  it.each([110, 9600, 19_200, 115_200] as const)('keeps a line of %i baud busy', (baudRate) => {
    expect(transmit(baudRate, [0.001]).lineUse).toBeGreaterThan(0.9);
  });

  it('waits on XOFF for hours, and goes on after XON without a burst', () => {
    const sender = senderWith();
    const before = sender.take(0).length;
    sender.hear(Uint8Array.of(XOFF));
    expect(sender.take(36_000)).toHaveLength(0);
    expect(sender.isHeld).toBe(true);
    sender.hear(Uint8Array.of(XON));
    expect(sender.take(36_001)).toEqual(TAPE.subarray(before, 2 * before));
  });

  it.each([
    ['an XOFF with its parity bit', {}, [0x80 | XOFF], true],
    ['the last of several', {}, [XOFF, XON, XOFF, XON], false],
    ['noise', {}, [0x00, 0x41, 0xff], false],
    ['an 8-bit character that resembles XOFF', { dataBits: 8 }, [0x80 | XOFF], false],
    ['an XOFF without that handshake', { flowControl: 'none' }, [XOFF], false],
  ] as const)('on hearing %s', (_, line, heard, paused) => {
    const sender = senderWith(line);
    sender.hear(Uint8Array.from(heard));
    expect(sender.isHeld).toBe(paused);
  });

  it.each([
    ['rtscts', true],
    ['xonxoff', false],
  ] as const)('with %s, is held by a low CTS: %s', (flowControl, held) => {
    const sender = senderWith({ flowControl });
    sender.clearToSend = false;
    expect(sender.take(0).length === 0).toBe(held);
  });

  it.each([CAN, EOT])('stops for good at the abort character %i', (character) => {
    const sender = senderWith();
    sender.hear(Uint8Array.of(character, XON));
    expect(sender.take(0)).toHaveLength(0);
    expect(sender.cancelled).toBe(true);
  });

  it.each([
    ['an XOFF', XOFF, true],
    ['the echo of its end character', EOT, true],
    ['an abort', CAN, false],
  ])('after its last byte and %s, is done: %s', (_, character, done) => {
    const sender = senderWith({}, Uint8Array.of(0x25, EOT));
    sender.take(0);
    sender.hear(Uint8Array.of(character));
    expect(sender.isDone(1)).toBe(done);
  });

  it('takes an EOT after the end for an abort, if that is the abort character', () => {
    const sender = new Sender(
      tapeOf('%\n\x1a'),
      profileWith({ abortCharacter: 'eot', endCharacter: 'sub' }),
    );
    sender.take(0);
    sender.hear(Uint8Array.of(EOT));
    expect(sender.isDone(1)).toBe(false);
  });

  it('pauses at the end of the block, and pulls no block ahead', () => {
    const tape = tapeOf('N10 G1 X100 Y200 Z300 F400\nN20 X0\n\x04');
    const sender = new Sender(tape, profileWith());
    const begun = textOf(sender.take(0));
    sender.wantsPause = true;
    expect(sender.isPaused).toBe(false);
    expect(begun + textOf(sender.take(1)) + textOf(sender.take(2))).toBe(
      'N10 G1 X100 Y200 Z300 F400\n',
    );
    expect([sender.isPaused, sender.line, tape.pulled]).toEqual([true, 1, 1]);
    expect(sender.currentBlock).toBe('N10 G1 X100 Y200 Z300 F400');
    sender.wantsPause = false;
    expect(textOf(sender.take(3))).toBe('N20 X0\n\x04');
  });

  it('rests after a whole line end', () => {
    const sender = new Sender(
      tapeOf('X1\r\nX2\r\n'),
      profileWith({ lineEnd: 'crlf', lineDelay: 500 }),
    );
    expect([0, 0.49, 0.51].map((now) => textOf(sender.take(now)))).toEqual([
      'X1\r\n',
      '',
      'X2\r\n',
    ]);
  });

  it('rests after each character, and counts that in the time left', () => {
    const sender = new Sender(tapeOf('X123456789'), profileWith({ characterDelay: 100 }));
    expect(sender.secondsLeft).toBeCloseTo(10 * (0.1 + FRAME_BITS / 9600), 2);
    expect([0, 0.09, 0.11].map((now) => textOf(sender.take(now)))).toEqual(['X', '', '1']);
  });

  it('is neither done nor spinning while its tape is waiting', () => {
    const sender = new Sender(
      { totalBytes: null, next: () => 'waiting', close() {} },
      profileWith(),
    );
    expect(sender.take(0)).toHaveLength(0);
    expect([sender.isDone(9), sender.secondsLeft]).toEqual([false, null]);
    expect(sender.secondsToWait(9)).toBeGreaterThan(0.005);
  });
});
