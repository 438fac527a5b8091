import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import titles from '#assets/locales/en/fagor.json';
import texts from '#assets/locales/en/help.json';
import { G_CODES } from '#core/dialects/fagor/codes/g-codes';
import { M_CODES } from '#core/dialects/fagor/codes/m-codes';
import { explain } from '#core/dialects/fagor/help/explain';
import { EXPRESSION_WORDS } from '#core/dialects/fagor/language/expression';
import {
  SUPPORTED_STATEMENTS,
  UNSUPPORTED_STATEMENTS,
} from '#core/dialects/fagor/language/statement';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { VARIABLES } from '#core/dialects/fagor/variables/variables';
import { textOf } from '#core/messages/catalogue';

/** The cursor stands on the character after the ^. */
const at = (marked) => explain(marked.replace('^', ''), marked.indexOf('^'));

function expectWritten({ title, paragraphs }) {
  for (const message of [title, ...paragraphs]) {
    const [section, key] = message.key.split(':');
    expect(section === 'fagor' ? titles : texts).toHaveProperty([key]);
    expect(textOf(message)).not.toContain('{{');
  }
}

describe("everything in the interpreter's tables has help", () => {
  const kinds = {
    code: [
      ...[...G_CODES.keys()].map((code) => [codeName('G', code), `^G${code}`]),
      ...[...M_CODES.keys()].map((code) => [codeName('M', code), `^M${code}`]),
      ...[...SUPPORTED_STATEMENTS, ...UNSUPPORTED_STATEMENTS].map((name) => [name, `(^${name})`]),
    ],
    operator: EXPRESSION_WORDS.map((name) => [name, `(P1 = 2 ^${name} 3)`]),
    variable: [...VARIABLES.keys()].map((name) => [name, `(P1 = ^${name})`]),
  };

  it.each(Object.entries(kinds))('each %s, and no text is left over', (kind, cases) => {
    const used = cases.map(([name, marked]) => {
      const { topic } = at(marked);
      expect(topic.name).toBe(name);
      expectWritten(topic);
      return topic.paragraphs[0].key.replace('help:', '');
    });
    const written = Object.keys(texts).filter((key) => key.startsWith(`${kind}.`));
    expect([...new Set(used)].sort()).toEqual(written.sort());
  });

  it('each word that a G code takes as its own', () => {
    for (const [code, { form }] of G_CODES) {
      for (const letter of form?.letters ?? '') {
        const before = form.afterPoint && 'RQ'.includes(letter) ? 'I1' : '';
        const { topic } = at(`G${code} ${before} ^${letter}1`);
        expectWritten(topic);
        expect(topic.format, `G${code} ${letter}`).toContain(codeName('G', code));
      }
    }
  });
});

it.each([
  ['G02 X5 Y0 ^I2.5 J0', 'Centre of the arc'],
  ['G83 Z2 ^I-4 J3', 'Depth of one peck'],
  ['G81 Z2 I^-4', 'Bottom'],
  ['G09 X5 Y0 ^I2 J2', 'Point on the arc'],
  ['G73 Q30 ^I2 J2', 'Centre of rotation'],
  ['G63 X5 Y0 ^I30', 'Angle between points'],
  ['G03 I15 J0 Z-6 ^K2', 'Pitch of the helix'],
  ['G18 G03 X5 Z5 I0 ^K5', 'Centre of the arc'],
  ['G04 ^K50', 'Dwell'],
  ['G34 Z-9 L1 ^K0.1', 'Change of pitch'],
  ['G02 G36 ^R2 X5 Y5 R9', 'Radius of the blend'],
  ['G02 G36 R2 X5 Y5 ^R9', 'Radius of the arc'],
  ['G01 ^R9 Q30', 'Polar radius'],
  ['X5 Y5 ^R9', 'Radius'],
  ['G87 I-5 J9 K9 B1 ^D2 F90 D1', 'Gap to the surface'],
  ['G87 I-5 J9 K9 B1 D2 F90 ^D1', 'Tool offset'],
  ['G81 I-5 ^J3', 'Word out of place'],
  ['G60 I5 K9 ^P3', 'Points to skip'],
  ['G53 ^Z0', 'Machine coordinate'],
  ['G92 ^S2000', 'Speed limit'],
  ['M19 ^S90', 'Hold the spindle at an angle'],
  ['G66 ^D100 R200', 'Pocket with islands'],
  ['^N10 G41 N5 X1 N3', 'Label'],
  ['N10 G41 ^N5 X1 N3', 'Blocks to search'],
  ['N10 G41 N5 X1 ^N3', 'Repeat count'],
  ['^X - P100', 'Linear axis'],
  ['X - P1^00', 'Global parameter'],
  ['X^P50', 'Unknown parameter'],
  ['^G31', 'Unknown G code'],
  ['^M77', "Machine builder's M code"],
  ['g8^3', 'Deep drilling in equal pecks'],
  ['G83^', 'Deep drilling in equal pecks'],
  ['é X1,5 ^F20', 'Feed'],
  ['/^2 G0 X1', 'Skip mark'],
  ['G0 ; ^G81', 'Comment'],
  ['%PL^ATE,MX,', 'Program header'],
  ['(IF(P8EQ1)^GOTON10)', 'Jump to a label'],
  ['(IF(P8EQ1)GOTON1^0)', 'Label referred to'],
  ['(IF (P1 GT 2) RET ^ELSE RET)', 'Act on a condition, with or without ELSE'],
  ['(RPT N1, N2, ^P100) N3', 'Program number'],
  ['(RPT N1, N2, P100) ^N3', 'Repeat count'],
  ['(EXEC P^P100)', 'Global parameter'],
  ['(PCALL 5, ^N2)', 'Local parameter'],
  ['(P1 = GPOSX N9 ^P100)', 'Program number'],
  ['(MSG "a;^G81")', 'Text'],
  ['(MSG "not ^closed', 'Text'],
  ['(WRITE G1 ^XP100)', 'Add a block to the open program'],
  ['(^DRILL HOLES) ', 'Unknown name'],
  ['(DRILL ^TOR1', 'Tools'],
])('%s is: %s', (marked, title) => {
  expect(textOf(at(marked).topic.title)).toBe(title);
});

it('says whether a code is modal, needs its own block, and is supported', () => {
  expect(at('^G41').topic.facts).toEqual(['modal', 'supported']);
  expect(at('^G62').topic.facts).toEqual(['notModal', 'alone', 'supported']);
  expect(at('^G49').topic.facts).toEqual(['unsupported']);
  expect(at('(P1=^POSX)').topic.facts).toEqual(['readOnly', 'waits', 'supported']);
});

it('gives the formats of the manual', () => {
  expect(at('^G83').topic.format).toBe('G83 [G98/G99] [X] [Y] [Z] I J');
  expect(at('^G60').topic.format).toBe('G60 [A] XI/XK/IK [P Q R S T U V]');
});

it.each(['^', 'G0^ X1', 'G0 ^', '(P1^ = 2)'])('has nothing to explain at %j', (marked) => {
  expect(at(marked)).toBeUndefined();
});

it('explains any column of any line with a text that exists', () => {
  const bits = [...'GMNPXIRQDSO019.-+ ,;"()/%=é\t😀$', 'G69', 'G63', 'GOTO', 'TOR', 'SIN', 'OPEN'];
  const lines = fc.array(fc.constantFrom(...bits), { maxLength: 14 });
  fc.assert(
    fc.property(fc.constantFrom('', '('), lines, (opening, chosen) => {
      const line = opening + chosen.join('');
      for (let column = 0; column <= line.length; column++) {
        const found = explain(line, column);
        if (found) expectWritten(found.topic);
      }
    }),
    { seed: 8055, numRuns: 600 },
  );
});
