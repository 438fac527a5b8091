import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Profile } from '#core/dnc/profile';
import { ownNumber } from '#core/dnc/program-identity';
import { Receiver } from '#core/dnc/receiver';
import { ProgramText } from '#core/program/program-text';
import { bytes, latin1, profileWith } from '../../support/wire';

const EOT = '\x04';
const LID = '%LID,MX,\nN10 G1 X100 F200 ;50% FEED\nN20 Y-3.5\nM30\n';
const BASE = '%BASE,MX,\nG0 Z5\nM30\n';
const SEEDED = { seed: 8055, numRuns: 200 };

/** Each whole program's text, or why it is partial, once the line has been silent for a minute. */
function receive(wire: string | string[], changes: Partial<Profile> = {}) {
  const receiver = new Receiver(profileWith(changes));
  for (const chunk of [wire].flat()) receiver.hear(bytes(chunk), 0);
  receiver.hear(bytes(''), 60);
  return receiver.programs.map(({ bytes, failure }) => failure?.key.split('.')[1] ?? latin1(bytes));
}

const withEvenParity = (text: string) =>
  latin1(bytes(text).map((byte) => byte | (((byte.toString(2).split('1').length - 1) % 2) << 7)));

describe('the receiver', () => {
  it.each([
    ['a leader', '\0'.repeat(40) + LID + EOT],
    ['noise', `\xff\x7f~x\x04\x18%\x01k\r\n${LID}${EOT}`],
    ['a byte-order mark', `\xef\xbb\xbf${LID}${EOT}`],
    ['a parity bit', withEvenParity(LID + EOT)],
    ['punch on and off', `\x12${LID}\x14${EOT}`],
    ['no line end after M30', LID.trimEnd() + EOT],
    ...['\r', '\r\n', '\n\r', '\r\r\n'].map((end) => [
      JSON.stringify(end),
      LID.replaceAll('\n', end) + EOT,
    ]),
  ])('takes a program with %s', (_, wire) => {
    expect(receive(wire)).toEqual([LID]);
    expect(receive([...wire])).toEqual([LID]);
  });

  it('keeps blank lines, and accents in comments on an 8-bit line', () => {
    const wire = '%A,MX,\r\n\r\nG0 X1 ;gr\xf6\xdfer\r\n';
    expect(receive(wire + EOT, { dataBits: 8 })).toEqual(['%A,MX,\n\nG0 X1 ;gr\xf6\xdfer\n']);
  });

  it.each([LID + BASE + EOT, LID + EOT + BASE + EOT])(
    'splits programs at their headers',
    (wire) => {
      expect(receive(wire)).toEqual([LID, BASE]);
    },
  );

  it.each([
    ['iso', '%\nO12\nG0 X1\nM30\n%', ['%\nO12\nG0 X1\nM30\n%\n']],
    ['iso', '%\n(LID)\nO1\nM30\nO2\nM99\n%\n', ['%\n(LID)\nO1\nM30\n', '%\nO2\nM99\n%\n']],
    ['iso', '%\nO1\nG0 X1\n%\nO1\nG0 X1\nM30\n%\n', ['unfinished', 'noHeader']],
    ['iso', 'X1\nM30\n%\n', ['noHeader']],
    ['mefi', '%7\nN1 " *** A *\nN2 M30\n*', ['%7\nN1 " *** A *\nN2 M30\n*\n']],
    ['mefi', '%7\nN1 " *** A *\n', ['fellSilent']],
    [
      'sinumerik800',
      '%\n%MPF 3\nL5\nM30\n%SPF 5\nM17\n\x03',
      ['%MPF 3\nL5\nM30\n', '%SPF 5\nM17\n'],
    ],
  ] as const)('as %s, makes of %j', (kind, wire, programs) => {
    expect(receive(wire, { kind })).toEqual(programs);
  });

  it.each([
    ['no end character', LID, ['fellSilent']],
    ['an end within a block', `%A,MX,\nG1 X10${EOT}`, ['cutShort']],
    ['an abort', '%A,MX,\nG1 X1\n\x18', ['cancelled']],
    ['no blocks', `%A,MX,\n${EOT}`, ['empty']],
    ['a damaged character', `%A,MX,\nG1 X1\x000\nM30\n${EOT}`, ['garbled']],
    ['an endless line', `%A,MX,\n${'X'.repeat(5000)}\n${EOT}`, ['garbled']],
    ['a restart within a block', `%LID,MX,\nN10 G1 X${LID}${EOT}`, ['garbled']],
    ['a restart between blocks', `%LID,MX,\nG0 X1\n${LID}${EOT}`, ['unfinished', LID]],
    ['a missed beginning', LID.slice(12) + EOT, ['noHeader']],
    ['a second program cut off', `${LID}%BASE,MX,\nG0`, [LID, 'fellSilent']],
  ])('knows %s for what it is', (_, wire, programs) => {
    expect(receive(wire)).toEqual(programs);
  });

  it('never takes a transfer for whole that has lost either end', () => {
    // A tape that begins at the very `%` of a comment cannot be told from one with a header.
    const place = fc.integer({ min: 1, max: LID.length }).filter((at) => LID[at] !== '%');
    fc.assert(
      fc.property(place, fc.boolean(), (at, losesStart) => {
        const wire = losesStart ? LID.slice(at) + EOT : LID.slice(0, at);
        expect(receive(wire).filter((result) => result.startsWith('%'))).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('never takes a block for whole that a control character has replaced part of', () => {
    const damage = fc.constantFrom(...'\0\x01\x02\x03\x04\x07\x18\x1a\x1b\x7f');
    fc.assert(
      fc.property(fc.integer({ min: 10, max: 24 }), damage, (at, character) => {
        const wire = LID.slice(0, at) + character + LID.slice(at + 1) + EOT;
        expect(receive(wire).filter((result) => result.startsWith('%'))).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('waits for ever through silence and a little noise', () => {
    const receiver = new Receiver(profileWith());
    expect([receiver.hear(bytes('\0\xfe~'), 0), receiver.hear(bytes(''), 1e6)]).toEqual([
      false,
      false,
    ]);
    receiver.hear(bytes('%A,MX,\nG0'), 2e6);
    expect([9, 10, 11].map((after) => receiver.hear(bytes(''), 2e6 + after)).at(-1)).toBe(true);
  });

  it('refuses what is too large', () => {
    const receiver = new Receiver(profileWith(), 100);
    expect(receiver.hear(bytes(`%A,MX,\n${'G0 X1\n'.repeat(50)}${EOT}`), 0)).toBe(true);
    expect(receiver.programs.map(({ failure }) => failure?.key)).toEqual(['dnc:receive.tooLarge']);
  });

  it('as the simulated 8055, refuses a faulty block and names its line', () => {
    const sound = '%A,MX,\n(SUB 1)\nN1 G0 X1\n(RET)\n(GOTO N1)\n(RPT N1,N2) N3\n';
    expect(receive(sound + EOT, { name: 'SIMULATED' })).toEqual([sound]);
    const receiver = new Receiver(profileWith({ name: 'SIMULATED' }));
    receiver.hear(bytes(`%A,MX,\nG0 X1\nG1 X1,5\nM30\n${EOT}`), 0);
    expect(receiver.hasRefused).toBe(true);
    expect(receiver.programs).toMatchObject([{ failure: { values: { line: 3 } } }]);
  });
});

it.each([
  ['%000012,MX,\nM30', 12],
  ['%MPF 40\nM30', 40],
  ['%\nO0007 (LID)\nM30', 7],
  ['%12 HOLES,MX,\nM30', undefined],
  ['%SPF 40\nM17', undefined],
  ['%\nG0 X1\nO7', undefined],
])('the number that %j gives itself is %s', (text, number) => {
  expect(ownNumber(new ProgramText('', text))).toBe(number);
});
