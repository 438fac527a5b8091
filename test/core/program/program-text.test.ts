import { describe, expect, test } from 'vitest';
import { readHeader } from '#core/program/header';
import { programNumberIn } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { ends, errorOf } from '../../support/programs';

const TEXT = '%Gehäuse,MX,\n;Fräser Ø10 – 5 €\n\nn10 g1 x40\ty30 f100 ; Größe\n  X0  \nM30\n%\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');

const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': windows1252,
  'CR-LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'LF-CR': (text) => Buffer.from(text.replaceAll('\n', '\n\r')),
  'CR-CR-LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
  'a tape with a long leader': (text) => Buffer.from(`${'\0'.repeat(5001)}\x12${text}\x14\0\0\0`),
  'a transfer that ends in EOT': (text) => Buffer.from(`${text}\x04\r\n`),
};

describe.each(Object.entries(SAVED_AS))('a program saved as %s', (_, save) => {
  test('has the same lines', () => {
    expect([...new ProgramText('a', save(TEXT)).lines()]).toEqual(TEXT.trimEnd().split('\n'));
  });

  test('has the same path', () => {
    expect(ends(save(TEXT))).toEqual([
      [40, 30, 0],
      [0, 30, 0],
    ]);
  });

  test('has its fault in the same place', () => {
    expect(errorOf(save(TEXT.replace('X0', 'Y0 X0')))).toBe('5:6 0048');
  });
});

test('lines are found by number', () => {
  const program = new ProgramText('a', 'one\r\n\r\nthree');
  expect([program.lineCount, program.line(2), program.line(3), program.line(4)]).toEqual([
    3,
    '',
    'three',
    '',
  ]);
});

test.each([
  ['%BRACKET,MX,', 'BRACKET', 'MX'],
  ['%,M-,', '', 'M'],
  ['%HOME,-X,', 'HOME', 'X'],
  ['%A7995 ,M--O-', 'A7995', 'OM'],
  ['%LEFT, RIGHT,MX--,', 'LEFT, RIGHT', 'MX'],
  ['%NO ATTRIBUTES', 'NO ATTRIBUTES', 'MX'],
  ['G0 X0', '', 'MX'],
])('the header %s', (line, comment, attributes) => {
  expect(readHeader(new ProgramText('a', `${line}\nM30`))).toEqual({ comment, attributes });
});

test.each([
  ['000012.PIM', 12],
  ['C:\\jobs\\7.nc', 7],
  ['jobs/1234567.PIM', undefined],
  ['part12.nc', undefined],
])('the program number in %s', (name, number) => {
  expect(programNumberIn(name)).toBe(number);
});
