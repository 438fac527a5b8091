import { fault, type FaultName, pointedAt } from '#core/program/fault';
import { checkParameterNumber, LOCAL_COUNT } from '../flow/parameters';
import type { ProgramState } from '../state';
import { indexOf } from '../syntax/words';
import { type Reference, referenceTo } from '../variables/reference';
import type { Variable } from '../variables/variable';
import { VARIABLES } from '../variables/variables';
import { argument, BINARY_OPERATORS, bitsOf, FUNCTIONS, nearWhole } from './operators';
import type { Token, Tokens } from './tokens';

/** An expression is compiled to a function, which a loop then calls without reading it again. */
export type Value = (state: ProgramState) => number;

interface Expression {
  readonly value: Value;
  /** NOT is logical on a condition, and turns every bit of a number. */
  readonly isCondition: boolean;
}

/** A parameter or a variable. */
export interface Target extends Reference {
  /** Tells the targets of one block apart. */
  readonly name: string;
  /** The number of a local parameter that is named directly. */
  readonly local?: number;
}

export const EXPRESSION_WORDS = [
  ...BINARY_OPERATORS.keys(),
  ...FUNCTIONS.keys(),
  'NOT',
  'ARG',
  'PI',
];

/** Real expressions come nowhere near this, and the parser recurses. */
const MOST_TERMS = 500;

const number = (value: Value): Expression => ({ value, isCondition: false });

export class ExpressionParser {
  /** Something has been read that only the machine itself can answer. */
  waitsForMachine = false;
  readonly tokens: Tokens;
  private terms = 0;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
  }

  value(): Value {
    return this.expression(1).value;
  }

  /** A number or an expression that must come to a whole number in a range. */
  whole(least: number, most: number, otherwise: FaultName): Value {
    const { tokens } = this;
    const { kind, text, column } = tokens.current;
    if (kind === 'end' || kind === 'text' || tokens.sees(')') || tokens.sees(','))
      throw tokens.fault(otherwise);
    const checked = (value: number): number => {
      const whole = nearWhole(value);
      if (!Number.isInteger(whole) || whole < least || whole > most)
        throw fault(otherwise, {}, column);
      return whole;
    };
    const value = this.value();
    if (kind === 'number' && (tokens.sees(')') || tokens.sees(',')))
      checked(constantOf({ kind, text, column }));
    return (state) => checked(value(state));
  }

  /** Undefined unless a parameter or a variable comes next. */
  target(): Target | undefined {
    const { tokens } = this;
    const { kind, text, column } = tokens.current;
    const named = VARIABLES.get(text);
    if (kind !== 'word' || (!named && text.length > 1)) return undefined;
    tokens.next();
    if (named) {
      this.waitsForMachine ||= named.variable.waits === true;
      const reference = referenceTo(named, this.indicesOf(named.variable), column);
      return {
        name: `${text}@${column}`,
        reader: () => reference.reader(),
        writer: () => {
          this.waitsForMachine ||= named.variable.waits === 'toWrite';
          return reference.writer();
        },
      };
    }
    const constant =
      text === 'P' && tokens.current.kind === 'number' ? constantOf(tokens.next()) : undefined;
    if (constant === undefined && text === 'P' && tokens.sees('(')) {
      const { value } = this.term();
      return { ...parameter((state) => nearWhole(value(state)), column), name: `P@${column}` };
    }
    const index = constant ?? indexOf(text);
    checkParameterNumber(index, column);
    return {
      ...parameter(() => index, column),
      name: `P${index}`,
      local: index < LOCAL_COUNT ? index : undefined,
    };
  }

  private indicesOf({ index, indexLetters }: Variable): Value[] {
    const { tokens } = this;
    if (indexLetters) {
      return Array.from(indexLetters, (letter) => {
        tokens.expect(letter, letter === 'N' ? 'label-expected' : 'program-number-expected');
        return this.term().value;
      });
    }
    const follows = tokens.current.kind === 'number' || tokens.sees('(');
    if (index === 'required' && !follows && !tokens.sees('P')) throw tokens.fault('index-expected');
    return index === 'required' || (index === 'optional' && follows) ? [this.term().value] : [];
  }

  private expression(leastRank: number): Expression {
    const { tokens } = this;
    let left = this.term();
    for (;;) {
      const { kind, text, column } = tokens.current;
      const operator = kind === 'text' ? undefined : BINARY_OPERATORS.get(text);
      if (!operator || operator.rank < leastRank) return left;
      tokens.next();
      const right = this.expression(operator.rank + 1);
      const [a, b] = [left.value, right.value];
      const { apply, logic } = operator;
      left = {
        value: guarded(column, (state) => apply(a(state), b(state))),
        isCondition:
          logic === 'compares' || (logic === 'combines' && left.isCondition && right.isCondition),
      };
    }
  }

  /** A sign, NOT and the functions bind tighter than any other operator: -5 EXP 2 is 25. */
  private term(): Expression {
    const { tokens } = this;
    const token = tokens.current;
    if (++this.terms > MOST_TERMS) throw tokens.fault('expression-too-long');
    if (token.kind === 'number') {
      const constant = constantOf(tokens.next());
      return number(() => constant);
    }
    if (tokens.takes('(')) return this.closed(this.expression(1));
    if (tokens.takes('+')) return this.term();
    if (tokens.takes('-')) return this.applied(token, (value) => 0 - value);
    if (tokens.takes('PI')) return number(() => Math.PI);
    if (tokens.takes('NOT')) return negated(this.term());
    if (tokens.takes('ARG')) return this.argumentOfPoint();
    const apply = token.kind === 'word' ? FUNCTIONS.get(token.text) : undefined;
    if (apply) return this.applied(tokens.next(), apply);
    const target = this.target();
    if (!target)
      throw tokens.fault(
        token.kind === 'end' || tokens.sees(')') ? 'expression-unfinished' : 'value-expected',
      );
    return number(target.reader());
  }

  private applied({ column }: Token, apply: (value: number) => number): Expression {
    const { value } = this.term();
    return number(guarded(column, (state) => apply(value(state))));
  }

  private argumentOfPoint(): Expression {
    this.tokens.expect('(', 'opening-bracket-expected');
    const x = this.value();
    this.tokens.expect(',', 'comma-expected');
    const y = this.value();
    return this.closed(number((state) => argument(x(state), y(state))));
  }

  private closed(expression: Expression): Expression {
    closeBracket(this.tokens);
    return expression;
  }
}

export function closeBracket(tokens: Tokens): void {
  const { kind } = tokens.current;
  tokens.expect(
    ')',
    kind === 'end' || tokens.sees(',') ? 'closing-bracket-expected' : 'operator-expected',
  );
}

/** Decimals have the format 6.5, and hexadecimals eight digits. */
export function constantOf({ text, column }: Token): number {
  if (!/^(\d{0,6}(\.\d{0,5})?|\$\w{1,8})$/.test(text))
    throw fault('constant-too-long', { word: text }, column);
  return text.startsWith('$') ? parseInt(text.slice(1), 16) : Number(text);
}

function parameter(index: Value, column: number): Reference {
  return {
    reader: () => (state) => state.parameters.get(index(state), column),
    writer: () => (state, value) => state.parameters.set(index(state), value, column),
  };
}

function negated({ value, isCondition }: Expression): Expression {
  return {
    isCondition,
    value: isCondition ? (state) => Number(!value(state)) : (state) => ~bitsOf(value(state)) >>> 0,
  };
}

/** Points an arithmetic fault at its operator, and lets no infinity through. */
function guarded(column: number, value: Value): Value {
  return (state) => {
    try {
      const result = value(state);
      if (!Number.isFinite(result)) throw fault('result-out-of-range');
      return result;
    } catch (error) {
      throw pointedAt(column, error);
    }
  };
}
