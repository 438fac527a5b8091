import { ProgramFault } from '#core/program/fault';
import { checkParameterNumber, LOCAL_COUNT } from '../flow/parameters';
import { letterAt } from '../syntax/words';
import type { NamedVariable } from '../variables/reference';
import { ALWAYS_ZERO, type Variables } from '../variables/variable';
import { VARIABLE_GROUPS } from '../variables/variables';
import { headOf } from './code-topics';
import type { NameAfter } from './terms';
import { factsOf, helpText, termTopic, type Topic } from './topic';

/** Variables that one text explains, under the name that the text goes by. */
const FAMILIES: Partial<Record<NameAfter<'variable'>, string>> = {
  TOOL: 'TOD',
  NXTOOL: 'NXTOD',
  TOR: 'TOL',
  TOI: 'TOK',
  TLFD: 'TLFF',
  TLFN: 'TLFR',
  PORGF: 'PORGS',
  MPG: 'MP MPS MPSS MPAS MPLC',
  FZONE: 'SZONE TZONE FOZONE FIZONE',
  FZLO: 'SZLO TZLO FOZLO FIZLO FZUP SZUP TZUP FOZUP FIZUP',
  FREAL: 'FTEO RIP',
  FEED: 'PRGF',
  FPREV: 'PRGFPR',
  FRO: 'CNCFRO',
  DNCF: 'PLCF DNCFPR PLCFPR DNCFRO PLCFRO PLCCFR',
  POS: 'TPOS',
  APOS: 'ATPOS',
  FLWE: 'FLWES SFLWES SYNCER',
  LIMPL: 'LIMMI',
  SREAL: 'FTEOS SSREAL SFTEOS',
  SPEED: 'PRGS SSPEED SPRGS',
  SSO: 'CNCSSO SSSO SCNCSO',
  PRGSSO: 'SPRGSO',
  SLIMIT: 'PRGSL MDISL SSLIMI SPRGSL',
  POSS: 'TPOSS SPOSS STPOSS',
  RPOSS: 'SRPOSS',
  RTPOSS: 'SRTPOS',
  PRGSP: 'SPRGSP',
  DNCS: 'PLCS DNCSSO PLCSSO DNCSL PLCSL SDNCS SPLCS SDNCSO SPLCSO SDNCSL SPLCSL',
  PLCI: 'PLCO PLCM',
  PLCR: 'PLCT PLCC',
  ORGROT: 'ROTPF ROTPS',
  OPMODA: 'OPMODB OPMODC',
  TIPPRB: 'TIPDIG',
  TIME: 'DATE',
  HANPF: 'HANPS HANPT HANPFO HANDSE HANFCT HBEVAR',
  MASLAN: 'MASCFI MASCSE',
  ASIN: 'BSIN ASINS BSINS SASINS SBSINS',
  SVAR: 'DRPO DRPOS SDRPOS TSVAR TSVARS TSSVAR SETGE SETGES SSETGS SVARS SSVARS NODE',
  HARCON:
    'HARCOA IDHARH IDHARL SOFCON HDMEGA KEYIDE HARSWA HARSWB HARTST MEMTST VCHECK IONODE IOSLOC IOSREM',
  PANEDI: 'DATEDI',
  DEFLEX: 'DEFLEY DEFLEZ',
  GTRATY:
    'ORGROX ORGROY ORGROZ ORGROA ORGROB ORGROC ORGROI ORGROJ ORGROK ORGROQ ORGROR ORGROS TOOROF TOOROS',
  PRBST: 'SELPRO PRBMOD',
};

type Group = keyof typeof VARIABLE_GROUPS;

function groupOf(stem: string): Group {
  const holds = (table: Variables): boolean => stem in table;
  const groups = Object.keys(VARIABLE_GROUPS) as Group[];
  return groups.find((group) => VARIABLE_GROUPS[group].some(holds)) ?? 'status';
}

export function variableTopic({ name, variable, axis }: NamedVariable): Topic {
  const { read, write, waits, missing, index, indexLetters = '' } = variable;
  const stem = axis === undefined ? name : name.slice(0, -1);
  const indices = index
    ? [index === 'required' ? 'n' : '[n]']
    : Array.from(indexLetters, (letter) => `${letter}…`);
  return {
    name,
    title: { key: `fagor:variables.${groupOf(stem)}` },
    paragraphs: [helpText(`variable.${headOf(FAMILIES, stem)}`)],
    format: [axis === undefined ? stem : `${stem}(X…C)`, ...indices].join(' '),
    facts: missing
      ? ['unsupported']
      : factsOf({
          readOnly: !write,
          writable: write,
          waits: waits === true,
          alwaysZero: read === ALWAYS_ZERO.read,
          supported: read !== ALWAYS_ZERO.read,
        }),
  };
}

/** `name` is how it was written: a local parameter may go by its letter. */
export function parameterTopic(number: number, name = `P${number}`): Topic {
  try {
    checkParameterNumber(number);
  } catch (error) {
    if (!(error instanceof ProgramFault)) throw error;
    return termTopic(name, 'unknownParameter');
  }
  if (number < LOCAL_COUNT)
    return termTopic(name, 'localParameter', { number, letter: letterAt(number) });
  if (number < 1000) return termTopic(name, 'globalParameter');
  return termTopic(name, number < 2000 ? 'userParameter' : 'buildersParameter');
}
