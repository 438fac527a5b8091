import { fault, type ProgramFault } from '#core/program/fault';
import type { Block } from './block';
import type { Scanner } from './scanner';
import { AXIS_LETTERS, FUNCTION_LETTERS, GEOMETRY_LETTERS, maskOf } from './words';

/** Says why the word just read cannot stand where it does. */
export function misplaced(
  { name, text: word, column }: Scanner,
  { words, mCodes }: Block,
): ProgramFault {
  if (name === 'O') return fault('letter-o-for-zero', {}, column);
  if (name === 'G') {
    const isAfterFunctions = mCodes.count > 0 || (words.mask & maskOf(FUNCTION_LETTERS)) !== 0;
    return fault(isAfterFunctions ? 'g-after-functions' : 'g-after-coordinates', { word }, column);
  }
  if (FUNCTION_LETTERS.includes(name)) {
    if (words.has(name)) return fault('word-twice', { word: name }, column);
    return fault(
      mCodes.count > 0 ? 'function-after-m' : 'functions-out-of-order',
      { word },
      column,
    );
  }
  const isGeometry = (AXIS_LETTERS + GEOMETRY_LETTERS).includes(name);
  return fault(isGeometry ? 'coordinate-after-functions' : 'unknown-word', { word }, column);
}
