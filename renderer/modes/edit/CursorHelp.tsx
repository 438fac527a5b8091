import type { ReactNode } from 'react';
import { useEditor } from '../../screen/editor';
import { CodeHelp } from './assist/CodeHelp';
import type { TextEditor } from './text/text-editor';

export function CursorHelp({ editor }: { readonly editor: TextEditor }): ReactNode {
  const { useCursor } = editor;
  const { block, column } = useCursor();
  return <CodeHelp block={block} column={column} />;
}

export function EditLineHelp(): ReactNode {
  const { line, cursor } = useEditor();
  return <CodeHelp block={line} column={cursor} />;
}
