import type { ReactNode } from 'react';
import { explain } from '#core/dialects/fagor/help/explain';
import { BlockOrder } from './BlockOrder';
import { TopicSheet } from './TopicSheet';

/** So many characters of a long block are shown on either side of the word. */
const CONTEXT = 70;

/** Explains the code at a column of a block. Columns count from 0. */
export function CodeHelp({
  block,
  column,
}: {
  readonly block: string;
  readonly column: number;
}): ReactNode {
  const explanation = explain(block, column);
  if (!explanation) return <BlockOrder />;
  const { span, topic } = explanation;
  return (
    <TopicSheet topic={topic}>
      {block.slice(Math.max(0, span.start - CONTEXT), span.start)}
      <mark>{block.slice(span.start, Math.min(span.end, span.start + CONTEXT))}</mark>
      {span.end - span.start <= CONTEXT && block.slice(span.end, span.end + CONTEXT)}
    </TopicSheet>
  );
}
