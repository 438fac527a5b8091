import { type ReactNode, useEffect, useRef } from 'react';
import { Fitted } from '../../display/Fitted';
import styles from './RowList.module.css';

export interface Column {
  readonly heading: string;
  /** In characters. Columns without a width share what is left. */
  readonly width?: number;
  readonly kind?: 'number' | 'prose';
}

interface RowListProps {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly ReactNode[])[];
  /** Without a cursor, the last row is kept in sight. */
  readonly cursor?: number;
  readonly onPoint: (index: number) => void;
  /** Said when there are no rows. */
  readonly whenEmpty?: string;
}

/** A table with the yellow cursor row, which it keeps in sight. */
export function RowList({
  name,
  columns,
  rows,
  cursor,
  onPoint,
  whenEmpty,
}: RowListProps): ReactNode {
  const rowInSight = useRef<HTMLTableRowElement>(null);
  const inSight = cursor ?? rows.length - 1;
  useEffect(() => {
    const row = rowInSight.current;
    const list = row?.closest('div');
    if (!row || !list) return undefined;
    // An observer also fires at once, and again when the edit area takes part of the room.
    const observer = new ResizeObserver(() => {
      // Long headings wrap, so the height that they cover is not fixed.
      list.style.scrollPaddingTop = `${list.querySelector('thead')?.offsetHeight ?? 0}px`;
      row.scrollIntoView({ block: 'nearest' });
    });
    observer.observe(list);
    return () => observer.disconnect();
  }, [inSight, rows.length]);

  return (
    <div className={styles.list} tabIndex={0}>
      <table role="grid" aria-label={name} style={{ '--columns': columns.length }}>
        <thead>
          <tr>
            {columns.map(({ heading, width, kind }, index) => (
              <th
                key={`${index} of ${columns.length}`}
                data-kind={kind}
                style={{ width: width && `${width}ch` }}
              >
                <Fitted as="span">{heading}</Fitted>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, index) => (
            <tr
              key={index}
              ref={index === inSight ? rowInSight : undefined}
              aria-selected={index === cursor}
              onClick={() => onPoint(index)}
            >
              {cells.map((cell, column) => (
                <td key={column} data-kind={columns[column]?.kind}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p>{whenEmpty}</p>}
    </div>
  );
}
