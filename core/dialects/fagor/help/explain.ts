import { covers, partsOf, type Span, wordsOf } from './line-parts';
import { statementTopicAt } from './statement-topics';
import { termTopic, type Topic } from './topic';
import { parameterTopic } from './variable-topics';
import { wordTopic } from './word-topics';

export interface Explanation {
  readonly span: Span;
  readonly topic: Topic;
}

/**
 * Explains the word at a column, which counts from 0. At the end of the line that is the word just
 * typed. Undefined where there is no word.
 */
export function explain(line: string, cursor: number): Explanation | undefined {
  const column = cursor === line.length ? cursor - 1 : cursor;
  const { skipMarks, label, body, comment, isStatement } = partsOf(line);
  if (line[body.start] === '%') {
    return { span: { start: body.start, end: line.length }, topic: termTopic('%', 'header') };
  }
  if (covers(skipMarks, column)) return { span: skipMarks, topic: termTopic('/', 'skipMark') };
  if (covers(label, column)) return { span: label, topic: termTopic('N', 'label') };
  if (covers(comment, column)) return { span: comment, topic: termTopic(';', 'comment') };
  return isStatement ? statementTopicAt(line, body, column) : wordTopicAt(line, column);
}

function wordTopicAt(line: string, column: number): Explanation | undefined {
  const words = wordsOf(line);
  const word = words.find((candidate) => covers(candidate, column));
  if (!word) return undefined;
  const parameter = /P\d+$/.exec(word.value)?.[0];
  const start = word.start + line.slice(word.start, word.end).toUpperCase().lastIndexOf('P');
  if (!parameter || column < start) return { span: word, topic: wordTopic(word, words) };
  return { span: { start, end: word.end }, topic: parameterTopic(Number(parameter.slice(1))) };
}
