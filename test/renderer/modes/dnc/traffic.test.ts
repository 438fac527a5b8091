import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spellTraffic, type TrafficFormat } from '../../../../renderer/modes/dnc/monitor/traffic';

const OUR_OWN = ['\x1b[36m', '\x1b[33m', '\x1b[2m', '\x1b[22m'];

const chunk = (way: 'in' | 'out', text: string) => ({ way, bytes: Buffer.from(text, 'latin1') });

function rows(traffic: Parameters<typeof spellTraffic>[0], format: TrafficFormat = 'text') {
  const { output } = spellTraffic(traffic, format, null);
  return OUR_OWN.reduce((rest, code) => rest.replaceAll(code, ''), output).split('\r\n');
}

const anyTraffic = fc.array(
  fc.record({ way: fc.constantFrom('in', 'out'), bytes: fc.uint8Array({ maxLength: 60 }) }),
);
const anyFormat = fc.constantFrom('text', 'hex');

describe('spellTraffic', () => {
  it('names control characters, and gives each direction its own rows', () => {
    expect(
      rows([chunk('out', 'G1 X1\nG1'), chunk('in', '\x13\x11'), chunk('out', '\x04')]),
    ).toEqual(['> G1 X1<LF>', '> G1', '< <XOFF><XON>', '> <EOT>']);
  });

  it.each([
    ['\r', '<CR>'],
    ['\r\n', '<CR><LF>'],
    ['\n\r', '<LF><CR>'],
  ])('ends a row at %j', (end, name) => {
    expect(rows([chunk('in', `A${end}B`)])).toEqual([`< A${name}`, '< B']);
  });

  it('spells out escape sequences, in their eight-bit form too', () => {
    expect(rows([chunk('in', '\x1b[2J\x1b]0;x\x07\x9b6n\x7f')])).toEqual([
      '< <ESC>[2J<ESC>]0;x<BEL><9B>6n<DEL>',
    ]);
  });

  it('writes hex in rows of 24 bytes', () => {
    expect(rows([chunk('in', `${'\n'.repeat(24)}\xff`)], 'hex')).toEqual([
      `< ${'0A '.repeat(24)}`,
      '< FF ',
    ]);
  });

  it('lets nothing but printable ASCII through', () => {
    fc.assert(
      fc.property(anyTraffic, anyFormat, (traffic, format) => {
        for (const row of rows(traffic, format)) expect(row).toMatch(/^[ -~]*$/);
      }),
    );
  });

  it('writes the same, however the traffic is cut into readings', () => {
    fc.assert(
      fc.property(anyTraffic, anyTraffic, anyFormat, (early, late, format) => {
        const first = spellTraffic(early, format, null);
        const second = spellTraffic(late, format, first.openRow);
        const whole = spellTraffic([...early, ...late], format, null);
        expect(first.output + second.output).toBe(whole.output);
      }),
    );
  });
});
