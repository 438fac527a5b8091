import { expect, it } from 'vitest';
import { draftOf } from '#core/dialects/fagor/help/draft';
import { FORMS } from '#core/dialects/fagor/help/forms';
import { textOf } from '#core/messages/catalogue';
import { checkDraft } from '../../../../../renderer/modes/edit/assist/check-draft';
import { EXAMPLES, filledIn } from '../../../../core/dialects/fagor/help/support';

it.each(FORMS)('passes a sound G$code', ({ code }) => {
  expect(checkDraft(filledIn(code, EXAMPLES[code]))).toBeUndefined();
});

it.each([
  ['G81 I0', 'the tool may stand anywhere'],
  ['G81 Z2 I2', 'the program may be in G91'],
  ['G81 G90 Z-2 I8', 'a cycle may cut upwards'],
  ['G81 G91 Z-98 I-22', 'the planes are incremental'],
  ['G81 G90 ZP1 I1', 'a parameter may hold anything'],
  ['G87 I-5 JP100 K10 B1 C8 L3', 'a parameter may hold anything'],
  ['G88 I-0.2 J0.5 B0.05 L0.01', 'it may be in inches'],
  ['G62 I1 K400 J1 D400', 'a pattern may be large'],
])('passes %s, as %s', (block) => {
  expect(checkDraft(draftOf(block))).toBeUndefined();
});

it.each([
  ['G82 I-5', 'K', 'K is required'],
  ['G64 X5 Y0 K3', 'B', 'B is required'],
  ['G60 X30', 'I', 'exactly two of: X I K'],
  ['G63 X5 Y0 I30 K12', 'K', 'exactly one of: I K'],
  ['G82 K-1', 'K', 'cannot be negative'],
  ['G81 X100000 I-5', 'X', 'too large'],
  ['G81 I-5.123456', 'I', 'decimals'],
  ['G81 I-5 F-3', 'F', 'negative'],
  ['G81 IP50', 'I', 'P50'],
  ['G81 G90 Z2 I2', 'I', 'no depth'],
  ['G81 G91 Z5 I-9', 'Z', 'beyond'],
  ['G81 I-5 K0.5', 'K', 'whole number'],
  ['G81 IP100 K0.5', 'K', 'whole number'],
  ['G83 I-5 J0', 'J', 'from 1 to 9999'],
  ['G83 I0 J3', 'I', 'no depth'],
  ['G69 I-5 B2 C0', 'C', 'cannot be 0'],
  ['G84 I-5 R3', 'R', 'one of: 0 1 2'],
  ['G87 I-5 J0 K9 B1', 'J', 'cannot be 0'],
  ['G87 I-5 J20 K9 B1 C19', 'C', 'too large'],
  ['G88 I-5 J9 B1 L9', 'L', 'too large'],
  ['G211 I-5 J10 K5 B1', 'K', 'too large'],
  ['G212 I-5 J10 K1 B1 E0', 'E', 'cannot be 0'],
  ['G62 X30 I10 Y25 J10', 'J', 'not a whole number of steps'],
  ['G62 X30 K4 Y25 D2.5', 'D', 'whole number of points'],
  ['G60 I5 K9 P4 Q2', 'Q', 'must rise'],
  ['G63 X0 Y0 K4', 'X', 'cannot both be 0'],
  ['G65 X5 Y0 I11', 'I', 'longer than'],
  ['G81 I-5 M3 M3', undefined, 'M'],
  [`G81 I-5 ;${'-'.repeat(510)}`, undefined, 'longer than 512'],
])('finds the fault of %s at %s', (block, id, words) => {
  const { field, message } = checkDraft(draftOf(block));
  expect([field?.id, textOf(message)]).toEqual([id, expect.stringContaining(words)]);
});
