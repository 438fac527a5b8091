import type { Machine } from '#core/machine/machine';
import { type Message, textOf } from '#core/messages/catalogue';
import type { ProgramText } from '#core/program/program-text';
import { checkSyntax } from '../check';
import { M_CODES } from '../codes/m-codes';
import { outlineOf } from '../flow/outline';
import { codeName } from '../syntax/words';
import { listOf } from './report';

/** A builder's subroutines are short. A longer program is a part, and its blocks are not studied. */
const MOST_STUDIED_BYTES = 100_000;

const COMMENT = /;.*/;
const PLC_VARIABLE = /PLC(?:MSG|ERR|MM|[IOMRTC])\s*\d+/gi;
const M_WORD = /M\s*(\d+)/gi;
const STATEMENT = /\(.*/;
const CONDITION = /\(\s*IF/i;
const GLOBAL = /P[12]\d\d(?!\d)/gi;
const ASSIGNED_GLOBAL = /P[12]\d\d(?=\s*=)/gi;

const wordsIn = (blocks: readonly string[], word: RegExp): Set<string> =>
  new Set(blocks.flatMap((block) => block.toUpperCase().match(word) ?? []));

/** Where the subroutines of a backup will not do what they do on the machine. */
export class SubroutineSurvey {
  readonly defined = new Set<number>();
  private readonly findings: Message[] = [];
  /** The global parameters that each program's conditions look at, and those that any sets. */
  private readonly tested = new Map<string, Set<string>>();
  private readonly assigned = new Set<string>();

  constructor(private readonly machine: Machine) {}

  add(program: ProgramText): void {
    const { subroutines } = outlineOf(program);
    for (const { number } of subroutines) this.defined.add(number);
    if (program.bytes.length > MOST_STUDIED_BYTES) return;

    const file = program.name;
    const blocks = Array.from(program.lines(), (line) => line.replace(COMMENT, '')).filter(
      (block) => !block.startsWith('%'),
    );
    for (const name of wordsIn(blocks, ASSIGNED_GLOBAL)) this.assigned.add(name);
    if (subroutines.length === 0) return;

    const conditions = blocks.filter((block) => CONDITION.test(block));
    this.tested.set(file, wordsIn(conditions, GLOBAL));
    const read = wordsIn(blocks, PLC_VARIABLE);
    if (read.size > 0) {
      const values = { file, names: listOf(read) };
      this.findings.push({ key: 'tables:backup.readsPlc', values });
    }
    const codes = this.plcCodesIn(blocks);
    if (codes.length > 0)
      this.findings.push({ key: 'tables:backup.plcCodes', values: { file, codes: listOf(codes) } });
    const fault = checkSyntax(program).find(({ severity }) => severity === 'error');
    if (fault) {
      const values = { file, line: fault.line, cause: textOf(fault.message) };
      this.findings.push({ key: 'tables:backup.faultySubroutine', values });
    }
  }

  /** For when every program has been added. */
  cautions(): Message[] {
    const { parameters, tables } = this.machine;
    const calls: [caller: string, subroutine: number][] = [
      ['G74', parameters.general.homingSubroutine],
      ['T', parameters.general.toolSubroutine],
      ...Object.entries(tables.mFunctions).map(([code, { subroutine }]): [string, number] => [
        codeName('M', Number(code)),
        subroutine,
      ]),
    ];
    const absent = calls
      .filter(([, subroutine]) => subroutine !== 0 && !this.defined.has(subroutine))
      .map(([caller, subroutine]): Message => ({
        key: 'tables:backup.absentSubroutine',
        values: { caller, subroutine },
      }));
    return [...this.findings, ...this.neverSet(), ...absent];
  }

  /** A PLC can also answer a subroutine by writing a global parameter. */
  private neverSet(): Message[] {
    return [...this.tested].flatMap(([file, tested]): Message[] => {
      const names = listOf([...tested].filter((name) => !this.assigned.has(name)));
      return names ? [{ key: 'tables:backup.neverSet', values: { file, names } }] : [];
    });
  }

  private plcCodesIn(blocks: readonly string[]): string[] {
    const { mFunctions } = this.machine.tables;
    const used = blocks.flatMap((block) =>
      Array.from(block.replace(STATEMENT, '').matchAll(M_WORD), ([, code]) => Number(code)),
    );
    return [...new Set(used)]
      .filter((code) => !M_CODES.has(code) && !mFunctions[code]?.subroutine)
      .sort((a, b) => a - b)
      .map((code) => codeName('M', code));
  }
}
