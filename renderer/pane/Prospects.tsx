import type { ReactNode } from 'react';
import { text, textOf } from '#core/messages/catalogue';
import { selectedToolpath } from '../graphics/progress';
import { duration, programName } from '../screen/format';
import { placeOf } from '../screen/report';
import { useStation } from '../station/station';
import styles from './Prospects.module.css';

const MOST_FINDINGS_LISTED = 50;

/** What the preview says of the selected program: how long it takes, and what is wrong with it. */
export function Prospects(): ReactNode {
  const toolpath = useStation(selectedToolpath);
  const program = useStation(({ directory, control }) =>
    directory.find(({ number }) => number === control.selectedProgram),
  );
  if (!program) return <p className={styles.prospects}>{text('panel:pane.noProgram')}</p>;

  return (
    <div className={styles.prospects} data-testid="prospects">
      <header>
        <div>
          <small>{programName(program.number)}</small>
          <strong>{program.comment}</strong>
        </div>
        <div>
          <small>{text('panel:pane.estimate')}</small>
          <strong>
            {toolpath ? duration(Math.round(toolpath.seconds)) : text('panel:pane.working')}
          </strong>
        </div>
      </header>
      {toolpath && toolpath.diagnostics.length > 0 && (
        <ul aria-label={text('panel:pane.findings')}>
          {toolpath.diagnostics.slice(-MOST_FINDINGS_LISTED).map((finding, index) => (
            <li key={index} data-severity={finding.severity}>
              <b>
                {text(`panel:severity.${finding.severity}`, { code: finding.code })}
                <span>{placeOf(finding)}</span>
              </b>
              {textOf(finding.message)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
