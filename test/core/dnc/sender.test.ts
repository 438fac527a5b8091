import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BAUD_RATES, DEFAULT_LINE, type LineSettings } from '#core/dnc/line-settings';
import { Sender } from '#core/dnc/sender';

const [XON, XOFF, CAN, EOT] = [0x11, 0x13, 0x18, 0x04];
/** What a control can still absorb after its XOFF. */
const MOST_AFTER_XOFF = 32;
/** 7E2 has a start bit, seven data bits, a parity bit and two stop bits. */
const FRAME_BITS = 11;

const TAPE = Uint8Array.from({ length: 3000 }, (_, index) => 0x20 + (index % 90));
const senderWith = (line: Partial<LineSettings> = {}, tape = TAPE) =>
  new Sender(tape, { ...DEFAULT_LINE, ...line });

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
      { numRuns: 30 },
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
    expect(sender.paused).toBe(true);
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
    expect(sender.paused).toBe(paused);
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
});
