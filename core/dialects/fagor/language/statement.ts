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
  /** Whether the machine must have caught up before it runs. */
  readonly waitsForMachine: (state: ProgramState) => boolean;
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

/** A long statement takes an action from the loop budget for every so many characters. */
const CHARACTERS_PER_EFFORT = 40;

/** `text` is what follows the opening bracket, and `column` is where that begins. */
export function readStatement(text: string, column: number): Statement {
  const effort = Math.floor(text.length / CHARACTERS_PER_EFFORT);
  return new StatementReader(new Tokens(text, column, WORDS)).read(effort);
}

interface Action extends Pick<Statement, 'waitsForMachine'> {
  readonly effect: Effect;
}

class StatementReader {
  private readonly tokens: Tokens;
  private readonly parser: ExpressionParser;
  private isRepeatable = false;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    this.parser = new ExpressionParser(tokens);
  }

  read(effort: number): Statement {
    const { tokens } = this;
    const { effect, waitsForMachine } = tokens.takes('IF') ? this.condition() : this.action();
    if (tokens.sees('ELSE')) throw tokens.fault('else-without-if');
    closeBracket(tokens);
    const repeats = this.repeats();
    if (tokens.current.kind !== 'end') throw tokens.fault('words-after-statement');
    return {
      waitsForMachine,
      run(state) {
        state.flow.spend(effort);
        state.signal({ kind: 'mark' });
        effect(state, repeats);
      },
    };
  }

  /** A branch that is not taken stops no look-ahead, and so leaves a compensated contour whole. */
  private condition(): Action {
    const { tokens, parser } = this;
    const holds = parser.value();
    const testWaits = parser.waitsForMachine;
    const branch = (): Action => {
      if (['IF', 'SUB', 'ELSE', ')'].some((word) => tokens.sees(word)))
        throw tokens.fault('action-expected');
      return this.action();
    };
    const then = branch();
    const otherwise = tokens.takes('ELSE') ? branch() : undefined;
    const taken = (state: ProgramState): Action | undefined =>
      holds(state) === 0 ? otherwise : then;
    return {
      effect: (state, repeats) => taken(state)?.effect(state, repeats),
      waitsForMachine: (state) => testWaits || (taken(state)?.waitsForMachine(state) ?? false),
    };
  }

  private action(): Action {
    const { parser } = this;
    parser.waitsForMachine = false;
    const effect = this.effect();
    const { waitsForMachine } = parser;
    return { effect, waitsForMachine: () => waitsForMachine };
  }

  private effect(): Effect {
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
