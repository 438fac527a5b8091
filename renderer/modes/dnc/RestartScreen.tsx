import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { programName } from '../../screen/format';
import { Excerpt } from './Excerpt';
import { NotePage, Notes } from './Notes';
import { readCount } from './restart';

interface RestartProps {
  readonly program: number;
  readonly line: number;
}

export function RestartScreen({ program, line }: RestartProps): ReactNode {
  return (
    <NotePage headline={text('panel:restart.headline', { program: programName(program) })}>
      <Excerpt program={program} line={line} />
      <Notes
        heading={text('panel:plan.warnings')}
        notes={[text('panel:restart.buffer')]}
        tone="warning"
      />
    </NotePage>
  );
}

/** Follows the line number as it is typed. */
export function TypedRestartScreen({ program, line }: RestartProps): ReactNode {
  const typed = useEditor((editor) => readCount(editor.line, line));
  return <RestartScreen program={program} line={typed ?? line} />;
}
