import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { EDITOR_COMMANDS, EDITOR_KEYS, JOG_CODES, SHORTCUTS } from '../input/shortcuts';
import { useControl } from '../station/station';
import styles from './HelpSheet.module.css';

/** How keyboards print the keys whose event names are longer. */
const LEGENDS: Partial<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Comma: ',',
  Period: '.',
};

/** These are printed differently on each country's keyboards. */
const WORDED_KEYS = [
  'Ctrl',
  'Shift',
  'Enter',
  'Home',
  'Insert',
  'Delete',
  'Backspace',
  'PageUp',
  'PageDown',
] as const;

function legendOf(key: string): string {
  const worded = WORDED_KEYS.find((name) => name === key);
  return worded ? text(`panel:pcKey.${worded}`) : (LEGENDS[key] ?? key);
}

const GROUPS = Object.keys(SHORTCUTS) as (keyof typeof SHORTCUTS)[];

function chordsOf(group: keyof typeof SHORTCUTS): string[] {
  const chords = SHORTCUTS[group].map(({ chord }) => chord);
  return group === 'softkeys' ? [`${chords[0] ?? ''} … ${chords.at(-1) ?? ''}`] : chords;
}

export function HelpSheet(): ReactNode {
  const axes = useControl((control) => control.axes);
  const title = text('panel:help.title');
  return (
    <div className={styles.sheet} role="dialog" aria-label={title} tabIndex={0}>
      <h3>{title}</h3>
      <dl>
        {GROUPS.map((group) => (
          <Entry key={group} does={text(`panel:help.${group}`)} chords={chordsOf(group)} />
        ))}
      </dl>
      <h3>{text('panel:help.jogTitle')}</h3>
      <dl>
        {JOG_CODES.map((codes, index) => {
          const axis = axes[index]?.name;
          return (
            axis && <Entry key={axis} does={text('panel:help.jog', { axis })} chords={codes} />
          );
        })}
        <Entry does={text('panel:help.rapid')} chords={['Shift']} />
      </dl>
      <h3>{text('edit:title')}</h3>
      <dl className={styles.brief}>
        {EDITOR_COMMANDS.map((name) => (
          <Entry
            key={name}
            does={text(`edit:softkey.${name}`)}
            chords={[`Ctrl+${EDITOR_KEYS[name]}`]}
          />
        ))}
      </dl>
      <p>{text('panel:help.footer')}</p>
    </div>
  );
}

function Entry({ does, chords }: { does: string; chords: readonly string[] }): ReactNode {
  return (
    <div>
      <dt>{does}</dt>
      <dd>
        {chords.map((chord) => (
          <kbd key={chord}>{chord.replace(/\w+/g, legendOf)}</kbd>
        ))}
      </dd>
    </div>
  );
}
