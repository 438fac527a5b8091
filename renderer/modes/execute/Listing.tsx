import { type ReactNode, useEffect, useState } from 'react';
import { text } from '#core/messages/catalogue';
import { ask, useControl, useStation } from '../../station/station';
import { browseBy, browseTo, useBrowsing } from './browsing';
import styles from './Listing.module.css';

const LINES_SHOWN = 17;
const LINES_ABOVE_CURSOR = 2;
const STRETCH_STEP = 100;

interface Stretch {
  readonly program: number;
  readonly first: number;
  readonly lines: readonly string[];
}

/** Reads only the stretch of a program around a line, so that its size does not matter. */
function useStretch(program: number | null, line: number): Stretch | undefined {
  const [stretch, setStretch] = useState<Stretch>();
  const modified = useStation(
    ({ directory }) => directory.find(({ number }) => number === program)?.modified,
  );
  const first = line - ((line - 1) % STRETCH_STEP);

  useEffect(() => {
    if (program === null) return;
    // Replies come in order, so in a fast run a late one is still the best there is.
    const count = STRETCH_STEP + LINES_SHOWN;
    void ask({ type: 'readLines', number: program, first, count }).then((reply) => {
      if (!reply.ok) return;
      setStretch({ program, first, lines: reply.answer.lines });
      useBrowsing.setState({ lineCount: reply.answer.lineCount });
    });
  }, [program, first, modified]);

  return stretch?.program === program ? stretch : undefined;
}

/** The program under way, with the cursor on its block; or else one that is being browsed. */
export function Listing({ browsed }: { readonly browsed?: number }): ReactNode {
  const program = useControl(
    ({ block, selectedProgram }) => browsed ?? block?.program ?? selectedProgram,
  );
  const runningLine = useControl(({ block }) => (browsed === undefined ? block?.line : undefined));
  const browsedLine = useBrowsing(({ line }) => line);
  const cursor = runningLine ?? browsedLine;
  const top = Math.max(1, cursor - LINES_ABOVE_CURSOR);
  const { first, lines } = useStretch(program, top) ?? { first: 1, lines: [] };

  // While the next stretch is on its way, the nearest part of this one stays up.
  const start = Math.max(0, Math.min(top - first, STRETCH_STEP));
  return (
    <ol
      className={styles.listing}
      aria-label={text('panel:listing')}
      style={{ '--digits': String(first + lines.length).length }}
      onWheel={({ deltaY }) => browseBy(Math.sign(deltaY))}
    >
      {lines.slice(start, start + LINES_SHOWN).map((block, row) => {
        const line = first + start + row;
        return (
          <ListedBlock
            key={row}
            line={line}
            block={block}
            isCurrent={line === cursor}
            onClick={() => browseTo(line)}
          />
        );
      })}
    </ol>
  );
}

interface ListedBlockProps {
  readonly block: string;
  readonly line?: number;
  readonly isCurrent?: boolean;
  readonly onClick?: () => void;
}

export function ListedBlock({
  block,
  line,
  isCurrent = false,
  onClick,
}: ListedBlockProps): ReactNode {
  const commentStart = block.includes(';') ? block.indexOf(';') : block.length;
  return (
    <li data-line={line} aria-current={isCurrent} onClick={onClick}>
      {block.slice(0, commentStart)}
      <i>{block.slice(commentStart)}</i>
    </li>
  );
}
