import { create } from 'zustand';
import { MAX_BLOCK_LENGTH } from '#core/control/protocol/control-requests';
import type { Softkey } from './menu';

interface Editor {
  readonly line: string;
  /** The index of the character under the cursor; the line's length at its end. */
  readonly cursor: number;
  readonly shift: boolean;
  readonly capitals: boolean;
  readonly inserting: boolean;
}

/** The line in the edit area, and the keyboard modes that govern typing. */
export const useEditor = create<Editor>(() => ({
  line: '',
  cursor: 0,
  shift: false,
  capitals: true,
  inserting: true,
}));

export function setEditLine(line: string): void {
  useEditor.setState({ line, cursor: line.length });
}

export function toggle(mode: 'shift' | 'capitals' | 'inserting'): void {
  useEditor.setState((editor) => ({ [mode]: !editor[mode] }));
}

export function placeCursor(index: number): void {
  useEditor.setState(({ line }) => ({ cursor: Math.max(0, Math.min(line.length, index)) }));
}

export function moveCursor(by: number): void {
  placeCursor(useEditor.getState().cursor + by);
}

function splice(start: number, removed: number, added: string): void {
  const { line } = useEditor.getState();
  const edited = line.slice(0, start) + added + line.slice(start + removed);
  if (start < 0 || edited.length > MAX_BLOCK_LENGTH) return;
  useEditor.setState({ line: edited, cursor: start + added.length });
}

export function insert(characters: string): void {
  const { cursor, inserting } = useEditor.getState();
  splice(cursor, inserting ? 0 : characters.length, characters);
}

export function deleteBefore(): void {
  splice(useEditor.getState().cursor - 1, 1, '');
}

/** CL takes the character under the cursor, or the last one when the cursor is at the end. */
export function deleteAtCursor(): void {
  const { line, cursor } = useEditor.getState();
  splice(Math.min(cursor, line.length - 1), 1, '');
}

/** A softkey that begins a new word with its label. */
export function wordSoftkey(label: string): Softkey {
  return {
    label,
    press() {
      const { line, cursor } = useEditor.getState();
      insert(/\S$/.test(line.slice(0, cursor)) ? ` ${label}` : label);
    },
  };
}
