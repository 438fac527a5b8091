import { encodeText } from '#core/program/decode';
import { fault } from '#core/program/fault';
import { MAX_COMMENT_LENGTH, readHeader } from '#core/program/header';
import type { ProgramText } from '#core/program/program-text';
import { openProgramNumbered } from '../flow/calls';
import { outlineOf } from '../flow/outline';
import type { ProgramState } from '../state';
import { written } from '../syntax/written';
import { type Effect, readText, withMarkedValues } from './effect';
import type { ExpressionParser } from './expression';
import { readProgramNumber, takesDevice } from './flow-statements';

/** OPEN begins a new program, or with A or D adds to or replaces one that exists. */
export function openProgram(parser: ExpressionParser): Effect {
  const { tokens } = parser;
  const value = readProgramNumber(parser);
  let mode: string | undefined;
  let comment: ReturnType<typeof readText> | undefined;
  while (!comment && tokens.takes(',')) {
    if (tokens.current.kind === 'text') comment = readText(parser);
    else if (!mode && (tokens.sees('A') || tokens.sees('D'))) mode = tokens.next().text;
    else if (mode ?? !takesDevice(parser)) throw tokens.fault('open-mode-expected');
  }

  return (state) => {
    const { programs } = state.surroundings.machine;
    const number = value(state);
    const existing = openProgramNumbered(state, number);
    const title = comment?.(state) ?? '';
    if (title.length > MAX_COMMENT_LENGTH)
      throw fault('comment-too-long', { most: MAX_COMMENT_LENGTH });
    if (existing) {
      const file = existing.name;
      if (!mode) throw fault('program-exists', { file });
      if (state.flow.isRunning(file) || !mayWrite(state.source.program, existing))
        throw fault('program-not-modifiable', { file });
    }
    programs.beginWriting(
      number,
      existing && mode === 'A' ? existing.bytes : encodeText(`%${title},MX,`),
    );
    state.subroutines.forget();
  };
}

/** A builder's program can be written only by another. */
function mayWrite(writer: ProgramText, program: ProgramText): boolean {
  const { attributes } = readHeader(program);
  return attributes.includes('M') && (!attributes.includes('O') || outlineOf(writer).isBuilders);
}

/** The parameters of an ISO block are all filled in, and those of a high-level one where marked. */
export function writeBlock(text: string): Effect {
  const isHighLevel = /^[\s/\d]*(N[\s\d]+)?\(/i.test(text);
  return (state) => {
    const block = isHighLevel ? withMarkedValues(text, state) : withWordValues(text, state);
    state.surroundings.machine.programs.reserve(block);
    state.subroutines.forget();
    state.signal({ kind: 'write', text: block });
  };
}

function withWordValues(text: string, { parameters }: ProgramState): string {
  const [words = '', ...comment] = text.split(';');
  const filled = words.replace(
    /([a-z])\s*([+-]?)\s*\??P\s*(\d+)/gi,
    (_, letter: string, sign: string, number) => {
      return letter + written(parameters.get(Number(number)) * (sign === '-' ? -1 : 1));
    },
  );
  return [filled, ...comment].join(';');
}
