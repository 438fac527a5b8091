import type { ReactNode } from 'react';
import type { ComparedRow } from '#core/control/protocol/dnc-protocol';
import { text } from '#core/messages/catalogue';
import { programName } from '../../../screen/format';
import { ScrollArea } from '../ScrollArea';
import styles from './Comparison.module.css';

interface ComparisonProps {
  readonly program: number;
  readonly rows: readonly ComparedRow[];
}

export function Comparison({ program, rows }: ComparisonProps): ReactNode {
  const values = { program: programName(program) };
  return (
    <ScrollArea>
      <table className={styles.table} aria-label={text('panel:softkey.compare')}>
        <thead>
          <tr>
            <th>{text('panel:compare.earlier', values)}</th>
            <th>{text('panel:compare.later', values)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Row key={index} row={row} />
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}

function Remark({ remark }: { readonly remark: string }): ReactNode {
  return (
    <tr>
      <td className={styles.remark} colSpan={2}>
        {remark}
      </td>
    </tr>
  );
}

function Row({ row }: { readonly row: ComparedRow }): ReactNode {
  if ('gap' in row) return <Remark remark={text('panel:compare.gap', { lines: row.gap })} />;
  const { isChanged, earlier, later } = row;
  const [Earlier, Later] = isChanged ? (['del', 'ins'] as const) : (['span', 'span'] as const);
  return (
    <tr>
      <td>{earlier && <Earlier data-line={earlier.line}>{earlier.text}</Earlier>}</td>
      <td>{later && <Later data-line={later.line}>{later.text}</Later>}</td>
    </tr>
  );
}
