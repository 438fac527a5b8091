import type { ReactNode } from 'react';
import type { StationState } from '#core/control/protocol/station-protocol';
import { text } from '#core/messages/catalogue';
import { secondsLeft } from '#core/simulation/timetable';
import { selectedToolpath } from '../../graphics/progress';
import { duration } from '../../screen/format';
import { isRunningProgram } from '../../screen/status';
import { useControl, useStation } from '../../station/station';
import styles from './RunNotes.module.css';
import { blockName } from './wording';

/** A name and a value. One without a value is left out. */
type Note = readonly [string, string | undefined];

export function Notes({ notes }: { readonly notes: readonly Note[] }): ReactNode {
  const shown = notes.filter(([, value]) => value);
  if (shown.length === 0) return null;
  return (
    <dl className={styles.notes}>
      {shown.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function timeLeftOf(state: StationState): string | undefined {
  const { control, machine, target } = state;
  const timetable = selectedToolpath(state)?.timetable;
  if (!timetable || target || control.simulation || !isRunningProgram(control)) return undefined;
  const feed = control.feed.override / 100;
  const seconds = secondsLeft(timetable, control.movesDone + control.moveFraction, {
    rapid: machine.parameters.general.overridesRapids ? Math.min(1, feed) : Math.sign(feed),
    perMinute: feed,
    perRevolution: (feed * control.spindle.override) / 100,
  });
  return Number.isFinite(seconds) ? duration(Math.ceil(seconds)) : '--:--:--';
}

/** The conditions that the operator has set for the run, and how long it has to go. */
export function RunNotes(): ReactNode {
  const { firstLine, stopCondition } = useControl((control) => control);
  const timeLeft = useStation(timeLeftOf);
  return (
    <Notes
      notes={[
        [text('execute:softkey.firstBlock'), firstLine === null ? undefined : `L${firstLine}`],
        [
          text('execute:softkey.stopCondition'),
          stopCondition ? blockName(stopCondition) : undefined,
        ],
        [text('execute:timeLeft'), timeLeft],
      ]}
    />
  );
}
