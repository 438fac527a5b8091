import { expect, it } from 'vitest';
import { Symptoms } from '#core/dnc/diagnosis';
import { bytes, profileWith } from '../../support/wire';

const PROGRAM = '%LID,MX,\nN10 G1 X100 F200\nN20 Y-3.5\nN30 G2 X0 Y0 I5 J5\nM30\n';

/** What a UART set to 8N1 reads from a 7-bit sender with two stop bits, whose speed is `ratio` times its own. */
function overWire(parity: 'even' | 'odd', ratio: number) {
  const levels = [...bytes(PROGRAM)].flatMap((byte) => {
    const data = Array.from({ length: 7 }, (_, bit) => (byte >> bit) & 1);
    return [0, ...data, data.reduce((sum, bit) => sum ^ bit, parity === 'odd' ? 1 : 0), 1, 1];
  });
  const read: number[] = [];
  for (let at = levels.indexOf(0); at >= 0;) {
    const level = (bit: number) => levels[Math.floor(at + (bit + 1.5) * ratio)] ?? 1;
    read.push([0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, bit) => byte | (level(bit) << bit), 0));
    const from = at + 9.5 * ratio;
    at = levels.findIndex((now, index) => index > from && now === 0 && levels[index - 1] === 1);
  }
  return Uint8Array.from(read);
}

it.each([
  ['even', 1, 8, 'dnc:diagnosis.evenParity'],
  ['odd', 1, 8, 'dnc:diagnosis.oddParity'],
  ['even', 1, 7, undefined],
  ['even', 2, 8, 'dnc:diagnosis.wrongSpeed'],
  ['even', 0.5, 8, 'dnc:diagnosis.wrongSpeed'],
  ['even', 2, 7, 'dnc:diagnosis.wrongSpeed'],
  ['even', 0.5, 7, 'dnc:diagnosis.wrongSpeed'],
] as const)(
  '%s parity at %d times our speed, read as %i bits: %s',
  (parity, ratio, dataBits, key) => {
    const symptoms = new Symptoms(profileWith({ dataBits }));
    symptoms.hear(overWire(parity, ratio));
    expect(symptoms.wrongSettings()?.key).toBe(key);
  },
);

it('finds no fault in leaders and handshakes, and names the end character that came', () => {
  const symptoms = new Symptoms(profileWith());
  symptoms.hear(bytes('\0\x11\x13'.repeat(50) + PROGRAM));
  expect(symptoms.wrongSettings()).toBeNull();
  expect(symptoms.missingEnd().key).toBe('dnc:diagnosis.noEndCharacter');
  symptoms.hear(bytes('\x1a'));
  expect(symptoms.missingEnd().values).toEqual({ found: 'SUB' });
});
