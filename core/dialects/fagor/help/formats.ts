import { SKIP_LETTERS } from '../cycles/patterns';
import type { Field, Form } from './forms';

/** How a code or a statement is written, where it takes more than its name. `|` parts whole formats. */
export const FORMATS: Readonly<Record<string, string>> = {
  G00: 'G00 X…C',
  G01: 'G01 X…C [F]',
  G02: 'G02 X Y I J [Z K]  |  G02 X Y R  |  G02 Q [I J]',
  G03: 'G03 X Y I J [Z K]  |  G03 X Y R  |  G03 Q [I J]',
  G04: 'G04 K  |  G04',
  G06: 'G06 G02/G03 X Y I J',
  G08: 'G08 X Y  |  G08 R Q',
  G09: 'G09 X Y I J  |  G09 R Q I J',
  G14: 'G14 X…C',
  G15: 'G15 X…C',
  G16: 'G16 X…C X…C [X…C]',
  G20: 'G20 K X…C',
  G21: 'G21 K X…C',
  G22: 'G22 K S',
  G28: 'G28  |  G28 X…C X…C',
  G29: 'G29  |  G29 X…C',
  G30: 'G30 D',
  G32: 'G32 X…C F',
  G33: 'G33 X…C L [Q]',
  G34: 'G34 X…C L [Q] K',
  G36: 'G36 R X Y',
  G37: 'G37 R X Y',
  G38: 'G38 R X Y',
  G39: 'G39 R X Y',
  G41: 'G41 [N]',
  G42: 'G42 [N]',
  G45: 'G45 A/B/C  |  G45',
  G46: 'G46 S',
  G48: 'G48 S',
  G49: 'G49 X Y Z A B C  |  G49 X Y Z Q R S  |  G49',
  G51: 'G51 [A] E [B]',
  G52: 'G52 X…C',
  G53: 'G53 X…C  |  G53',
  G66: 'G66 D H R I F K S E Q',
  G67: 'G67 A B C I R K V Q F S T D M',
  G68: 'G68 B L Q I R K V F S T D M',
  G72: 'G72 S  |  G72 X…C',
  G73: 'G73 Q [I J]  |  G73',
  G74: 'G74 [X…C]',
  G75: 'G75 X…C',
  G76: 'G76 X…C',
  G77: 'G77 X…C X…C  |  G77 S',
  G78: 'G78 [X…C]  |  G78 S',
  G79: 'G79 [Z] [I] …',
  G92: 'G92 X…C  |  G92 S',
  G93: 'G93 [I J]',
  G145: 'G145 [K]',
  G159: 'G159 N',
  M19: 'M19 [S]',
  M45: 'M45 S',
  GOTO: '(GOTO N…)',
  RPT: '(RPT N…, N…[, P…]) [N…]',
  SUB: '(SUB n)',
  CALL: '(CALL n) [N…]',
  PCALL: '(PCALL n, P0=…, P1=…) [N…]',
  MCALL: '(MCALL n, P0=…, P1=…)',
  EXEC: '(EXEC P…[, HD])',
  MEXEC: '(MEXEC P…[, HD])',
  ERROR: '(ERROR n)  |  (ERROR "…")  |  (ERROR n, "…")',
  MSG: '(MSG "…")',
  DGWZ: '(DGWZ Xmin, Xmax, Ymin, Ymax, Zmin, Zmax)',
  OPEN: '(OPEN P…[, HD][, A/D][, "…"])',
  IF: '(IF (a EQ b) … [ELSE …])',
  WRITE: '(WRITE …)',
  PROBE: '(PROBE n, …)',
  DIGIT: '(DIGIT n, …)',
  REPOS: '(REPOS X, Y, Z)',
  PAGE: '(PAGE n)',
  SYMBOL: '(SYMBOL n, x, y)',
  IB: '(IB n = INPUT "…", …)',
  INPUT: '(IB n = INPUT "…", …)',
  ODW: '(ODW n, …, …)',
  DW: '(DW n = …)',
  DWH: '(DWH n = …)',
  DWB: '(DWB n = …)',
  SK: '(SK n = "…" GOTO N…, …)',
  WBUF: '(WBUF "…", …)  |  (WBUF)',
};

/** The words of a cycle or a pattern, without the F and S that any block may end in. */
export function formatOf(name: string, { fields }: Form): string {
  const words = fields
    .filter(({ term, place }) => place !== 'function' && term !== 'dimensioning')
    .map(formatOfField);
  return [name, ...new Set(words)].join(' ');
}

function formatOfField({ letter, term, need }: Field): string {
  if (term === 'returnPlane') return '[G98/G99]';
  if (term === 'skip') return `[${Array.from(SKIP_LETTERS).join(' ')}]`;
  if (need === 'required') return letter;
  if (need === 'optional') return `[${letter}]`;
  const letters = Array.from(need.letters);
  const pairs = letters.flatMap((first, at) => letters.slice(at + 1).map((next) => first + next));
  return (need.count === 1 ? letters : pairs).join('/');
}
