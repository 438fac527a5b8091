import { fault } from '#core/program/fault';
import type { ProgramState } from '../state';
import { VARIABLES } from '../variables/variables';
import { CONTROL_STATEMENTS } from './control-statements';
import { type Effect, readAssignments, type StatementKind } from './effect';
import { closeBracket, EXPRESSION_WORDS, ExpressionParser } from './expression';
import { FLOW_STATEMENTS } from './flow-statements';
import { Tokens } from './tokens';
import { openProgram, writeBlock } from './writing-statements';

/** A high-level block, ready to be run. */
export interface Statement {
  readonly waitsForMachine: boolean;
  run(state: ProgramState): void;
}

const KINDS: ReadonlyMap<string, StatementKind> = new Map(
  Object.entries({
    ...FLOW_STATEMENTS,
    ...CONTROL_STATEMENTS,
    OPEN: { read: openProgram, waits: true } as const,
  }),
);

export const SUPPORTED_STATEMENTS = [...KINDS.keys(), 'IF', 'WRITE'];

/** Probing, interrupts, kinematics and the screens of the user channel. */
export const UNSUPPORTED_STATEMENTS = [
  ...['PROBE', 'DIGIT', 'REPOS', 'INIPAR', 'PAGE', 'SYMBOL', 'IB', 'INPUT'],
  ...['ODW', 'DW', 'DWH', 'DWB', 'SK', 'WKEY', 'WBUF', 'SYSTEM'],
];

const WORDS: ReadonlySet<string> = new Set([
  ...SUPPORTED_STATEMENTS,
  ...UNSUPPORTED_STATEMENTS,
  ...EXPRESSION_WORDS,
  ...VARIABLES.keys(),
  ...['ELSE', 'HD', 'DNC', 'DNCE'],
]);

/** `text` is what follows the opening bracket, and `column` is where that begins. */
export function readStatement(text: string, column: number): Statement {
  return new StatementReader(new Tokens(text, column, WORDS)).read();
}

class StatementReader {
  private readonly tokens: Tokens;
  private readonly parser: ExpressionParser;
  private isRepeatable = false;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    this.parser = new ExpressionParser(tokens);
  }

  read(): Statement {
    const { tokens, parser } = this;
    const effect = tokens.takes('IF') ? this.condition() : this.action();
    if (tokens.sees('ELSE')) throw tokens.fault('else-without-if');
    closeBracket(tokens);
    const repeats = this.repeats();
    if (tokens.current.kind !== 'end') throw tokens.fault('words-after-statement');
    return {
      waitsForMachine: parser.waitsForMachine,
      run(state) {
        state.signal({ kind: 'mark' });
        effect(state, repeats);
      },
    };
  }

  private condition(): Effect {
    const { tokens } = this;
    const holds = this.parser.value();
    const branch = (): Effect => {
      if (['IF', 'SUB', 'ELSE', ')'].some((word) => tokens.sees(word)))
        throw tokens.fault('action-expected');
      return this.action();
    };
    const then = branch();
    const otherwise = tokens.takes('ELSE') ? branch() : undefined;
    return (state, repeats) => (holds(state) === 0 ? otherwise : then)?.(state, repeats);
  }

  private action(): Effect {
    const { tokens, parser } = this;
    const word = tokens.current.kind === 'word' ? tokens.current.text : '';
    if (UNSUPPORTED_STATEMENTS.includes(word)) throw tokens.fault('unsupported-statement');
    if (word === 'WRITE') return writeBlock(tokens.takeRawText());
    const kind = KINDS.get(word);
    if (!kind) return this.assignments();
    tokens.next();
    this.isRepeatable ||= kind.isRepeatable === true;
    parser.waitsForMachine ||= kind.waits === true;
    return kind.read(parser);
  }

  private assignments(): Effect {
    const steps = readAssignments(this.parser).map(({ target, value }) => ({
      write: target.writer(),
      value,
    }));
    return (state) => {
      for (const { write, value } of steps) write(state, value(state));
    };
  }

  private repeats(): number {
    const { tokens } = this;
    const { column } = tokens.current;
    if (!tokens.takes('N')) return 1;
    const count = tokens.next();
    if (!this.isRepeatable || !/^\d+$/.test(count.text))
      throw fault('bad-repeat-count', {}, column);
    if (Number(count.text) > 9999) throw fault('repeat-count-too-large', {}, column);
    return Number(count.text);
  }
}
