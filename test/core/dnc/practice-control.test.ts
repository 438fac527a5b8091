import { describe, expect, it } from 'vitest';
import { PracticeControl } from '#core/dnc/practice-control';
import type { Profile } from '#core/dnc/profile';
import { Sender } from '#core/dnc/sender';
import { latin1, profileWith, tapeOf } from '../../support/wire';

const LINES = ['%A,MX,', ...Array.from({ length: 200 }, (_, x) => `G1 X${x} F500`), 'M30'];

function practise(lines: readonly string[], changes: Partial<Profile> = {}) {
  const profile = profileWith(changes);
  const control = new PracticeControl(profile);
  const sender = new Sender(tapeOf(`${lines.join('\n')}\n\x04`), profile);
  let replies = '';
  for (let now = 0; !sender.isDone(now) && !sender.cancelled; now += 0.002) {
    const reply = control.hear(sender.take(now), now);
    replies += latin1(reply);
    sender.hear(reply);
    sender.clearToSend = !control.isHolding;
  }
  return { replies, program: control.program };
}

describe('the practice control', () => {
  it.each([9600, 115_200] as const)('holds and frees a sender at %i baud', (baudRate) => {
    const { replies, program } = practise(LINES, { baudRate });
    expect(replies.startsWith('\x13\x11\x13\x11')).toBe(true);
    expect(program).toEqual(LINES);
  });

  it('holds by CTS alone', () => {
    expect(practise(LINES, { flowControl: 'rtscts' })).toEqual({ replies: '', program: LINES });
  });

  it('is overrun without a handshake, unless there is a line delay', () => {
    expect(practise(LINES, { flowControl: 'none' })).toEqual({
      replies: '\x18',
      program: undefined,
    });
    expect(practise(LINES, { flowControl: 'none', lineDelay: 50 }).program).toEqual(LINES);
  });

  it('breaks off at a faulty block', () => {
    expect(practise(['%A,MX,', 'G1 X1,5', 'M30'])).toEqual({ replies: '\x18', program: undefined });
  });
});
