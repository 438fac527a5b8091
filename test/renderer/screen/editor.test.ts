import { beforeEach, expect, it } from 'vitest';
import { MAX_BLOCK_LENGTH } from '#core/control/protocol/control-requests';
import * as editor from '../../../renderer/screen/editor';

/** The line, with a bar before the character under the cursor. */
function shown(): string {
  const { line, cursor } = editor.useEditor.getState();
  return `${line.slice(0, cursor)}|${line.slice(cursor)}`;
}

beforeEach(() => {
  editor.useEditor.setState(editor.useEditor.getInitialState());
  editor.setEditLine('X10');
});

it('inserts, and after INS replaces', () => {
  editor.placeCursor(1);
  editor.insert('-');
  expect(shown()).toBe('X-|10');
  editor.toggle('inserting');
  editor.insert('2');
  expect(shown()).toBe('X-2|0');
});

it('clears the last character at the end of the line, and else the one under the cursor', () => {
  editor.deleteAtCursor();
  expect(shown()).toBe('X1|');
  editor.moveCursor(-5);
  editor.deleteAtCursor();
  expect(shown()).toBe('|1');
  editor.deleteBefore();
  expect(shown()).toBe('|1');
});

it('sets a softkey word apart from the one before', async () => {
  await editor.wordSoftkey('Y').press();
  expect(shown()).toBe('X10 Y|');
});

it('takes no more than a block can hold', () => {
  editor.insert('0'.repeat(MAX_BLOCK_LENGTH));
  expect(shown()).toBe('X10|');
});
