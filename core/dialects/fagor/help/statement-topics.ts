import { ProgramFault } from '#core/program/fault';
import { EXPRESSION_WORDS } from '../language/expression';
import { BINARY_OPERATORS } from '../language/operators';
import { SUPPORTED_STATEMENTS, UNSUPPORTED_STATEMENTS } from '../language/statement';
import { type Token, Tokens } from '../language/tokens';
import { indexOf } from '../syntax/words';
import { VARIABLES } from '../variables/variables';
import { headOf, statementTopic } from './code-topics';
import { covers, type Span } from './line-parts';
import type { NameAfter } from './terms';
import { helpText, termTopic, type Topic } from './topic';
import { parameterTopic, variableTopic } from './variable-topics';

const STATEMENTS = [...SUPPORTED_STATEMENTS, ...UNSUPPORTED_STATEMENTS];
const DEVICES = ['HD', 'DNC', 'DNCE'];
const KNOWN = new Set([
  ...STATEMENTS,
  ...EXPRESSION_WORDS,
  ...VARIABLES.keys(),
  ...DEVICES,
  'ELSE',
]);

/** Operators and functions that one text explains. */
const FAMILIES: Partial<Record<NameAfter<'operator'>, string>> = {
  arithmetic: '+ - * /',
  EQ: 'NE GT GE LT LE',
  AND: 'OR XOR NOT',
  SIN: 'COS TAN',
  ASIN: 'ACOS ATAN',
  ROUND: 'FIX FUP',
  BCD: 'BIN',
};

type Lexeme = Span & { readonly kind: Token['kind'] | 'unknown'; readonly text: string };

/** The interpreter's tokens, going on past what it would stop at. */
function lexemesOf(line: string, { start, end }: Span): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (let at = start; at < end; at = lexemes.at(-1)?.end ?? end) {
    const rest = line.slice(at, end);
    try {
      const { kind, text, column } = new Tokens(rest, at, KNOWN).current;
      if (kind === 'end') break;
      const quotes = kind === 'text' ? 2 : 0;
      lexemes.push({ kind, text, start: column, end: column + text.length + quotes });
    } catch (error) {
      if (!(error instanceof ProgramFault)) throw error;
      const [written = rest, text = ''] = /^\s*([a-z]+|.*)/is.exec(rest) ?? [];
      const kind = text.startsWith('"') ? 'text' : 'unknown';
      const past = at + written.length;
      lexemes.push({ kind, text, start: past - text.length, end: past });
    }
  }
  return lexemes;
}

/** Explains what stands at a column of a high-level block. Undefined for a blank. */
export function statementTopicAt(
  line: string,
  body: Span,
  column: number,
): { span: Span; topic: Topic } | undefined {
  const lexemes = lexemesOf(line, body);
  const pointed = lexemes.findIndex((lexeme) => covers(lexeme, column));
  // A P or an N and its number are one word.
  const isPair = (first: number): boolean =>
    lexemes[first]?.kind === 'word' &&
    /^[NP]$/.test(lexemes[first].text) &&
    lexemes[first + 1]?.kind === 'number';
  const index = isPair(pointed - 1) ? pointed - 1 : pointed;
  const lexeme = lexemes[index];
  if (!lexeme) return undefined;
  const number = isPair(index) ? lexemes[index + 1] : undefined;
  const span = { start: lexeme.start, end: (number ?? lexeme).end };
  return { span, topic: topicOf(lexeme, number, lexemes.slice(0, index)) };
}

function topicOf({ kind, text }: Lexeme, number: Lexeme | undefined, before: Lexeme[]): Topic {
  const keywords = before.filter((word) => word.kind === 'word' && STATEMENTS.includes(word.text));
  const statement = keywords.at(-1)?.text;
  // What WRITE holds is only text to it, and may be an ISO block.
  if (keywords.some((word) => word.text === 'WRITE')) return statementTopic('WRITE');
  if (kind === 'unknown') return termTopic(text.toUpperCase(), 'unknownName');
  if (kind === 'text') return termTopic('"…"', 'text');
  if (kind === 'number') return termTopic(text, 'constant');
  if (text === '=') return termTopic(text, 'assignment');
  if (EXPRESSION_WORDS.includes(text)) return operatorTopic(text);
  if (kind === 'symbol') return termTopic('( )', 'statement');
  if (text === 'ELSE') return statementTopic('IF');
  if (STATEMENTS.includes(text)) return statementTopic(text);
  if (DEVICES.includes(text)) return termTopic(text, 'device');
  const variable = VARIABLES.get(text);
  if (variable) return variableTopic(variable);

  const texts = before.map((lexeme) => (lexeme.kind === 'text' ? '' : lexeme.text));
  const [last = '', secondLast, thirdLast = ''] = texts.reverse();
  const count = (symbol: string): number => texts.filter((other) => other === symbol).length;
  const startsArgument = last === statement || last === ',';
  if (text === 'N') {
    if (count('(') === count(')')) return termTopic(text, 'repeats');
    const takesLabel = startsArgument && (statement === 'GOTO' || statement === 'RPT');
    if (takesLabel || last.startsWith('GPOS')) return termTopic(text, 'jumpTarget');
  }
  if (text === 'P') {
    const takesProgram = startsArgument && /^(M?EXEC|OPEN|RPT)$/.test(statement ?? '');
    if (takesProgram || (secondLast === 'N' && thirdLast.startsWith('GPOS')))
      return termTopic(text, 'program');
    if (number) return parameterTopic(Number(number.text));
    return termTopic(text, 'anyParameter');
  }
  if (startsArgument && (statement === 'OPEN' || UNSUPPORTED_STATEMENTS.includes(statement ?? '')))
    return statementTopic(statement ?? '');
  return parameterTopic(indexOf(text), text);
}

function operatorTopic(name: string): Topic {
  const isOperator = BINARY_OPERATORS.has(name);
  const special: Partial<Record<string, string>> = { PI: 'PI', ARG: 'ARG(x, y)' };
  return {
    name,
    title: helpText(isOperator || name === 'NOT' ? 'heading.operator' : 'heading.function'),
    paragraphs: [helpText(`operator.${headOf(FAMILIES, name)}`)],
    format: special[name] ?? (isOperator ? `a ${name} b` : `${name} a`),
  };
}
