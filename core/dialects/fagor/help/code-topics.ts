import type { KeyIn } from '#core/messages/catalogue';
import { G_CODES } from '../codes/g-codes';
import { M_CODES } from '../codes/m-codes';
import { UNSUPPORTED_STATEMENTS } from '../language/statement';
import { codeName } from '../syntax/words';
import { formatOf, FORMATS } from './formats';
import { formFor } from './forms';
import type { NameAfter } from './terms';
import { factsOf, helpText, termTopic, type Topic } from './topic';

type Documented = NameAfter<'code'>;

/** Codes so alike that the first one's text serves them all. */
const ALIKE: Partial<Record<Documented, string>> = {
  G02: 'G03',
  G11: 'G12 G13',
  G17: 'G18 G19',
  G20: 'G21',
  G23: 'G24 G25 G26 G27',
  G54: 'G55 G56 G57',
  G58: 'G59',
  G67: 'G68',
  G70: 'G71',
  M03: 'M04',
  M08: 'M09',
  M41: 'M42 M43 M44',
  ESBLK: 'DSBLK',
  DSTOP: 'ESTOP',
  DFHOLD: 'EFHOLD',
  PAGE: 'SYMBOL IB INPUT ODW DW DWH DWB SK WKEY WBUF SYSTEM',
};

/** These act once. The other M codes of the control hold until their opposite. */
const PASSING_M_CODES = [0, 1, 2, 6, 30];

/** The name whose text explains `name`: the head of its family, or else itself. */
export function headOf<Head extends string>(
  families: Partial<Record<Head, string>>,
  name: string,
): Head {
  const heads = Object.keys(families) as Head[];
  return heads.find((head) => families[head]?.split(' ').includes(name)) ?? (name as Head);
}

function documented(name: string): Topic {
  return {
    name,
    title: { key: `fagor:${name as KeyIn<'fagor'>}` },
    paragraphs: [helpText(`code.${headOf(ALIKE, name)}`)],
    format: FORMATS[name],
  };
}

export function gCodeTopic(number: number): Topic {
  const name = codeName('G', number);
  const code = G_CODES.get(number);
  if (!code) return termTopic(`G${number}`, 'unknownCode');
  const { unsupported, isActive, alone } = code;
  const form = formFor(number);
  return {
    ...documented(name),
    format: form ? formatOf(name, form) : (FORMATS[name] ?? name),
    form,
    facts: unsupported
      ? ['unsupported']
      : factsOf({ modal: isActive, notModal: !isActive, alone, supported: true }),
  };
}

export function mCodeTopic(number: number): Topic {
  const name = codeName('M', number);
  if (!M_CODES.has(number)) return termTopic(name, 'buildersCode');
  return {
    ...documented(name),
    format: FORMATS[name] ?? name,
    facts: [PASSING_M_CODES.includes(number) ? 'notModal' : 'modal', 'supported'],
  };
}

export function statementTopic(name: string): Topic {
  return {
    ...documented(name),
    format: FORMATS[name] ?? `(${name})`,
    facts: [UNSUPPORTED_STATEMENTS.includes(name) ? 'unsupported' : 'supported'],
  };
}
