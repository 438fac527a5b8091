import { Fragment, type ReactNode } from 'react';
import { CLOCK_RATES, type Switches as Settings } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { send } from '../screen/report';
import { useControl } from '../station/station';
import { type Choice, Choices } from './Choices';
import styles from './Switches.module.css';

/** What a machine builder wires to switches of their own, and the simulation's clock. */
export function Switches(): ReactNode {
  const clockRate = useControl((control) => control.clockRate);
  const switches = useControl((control) => control.switches);

  const holdReason = useControl((control) => control.holdReason);
  const skipsCycle = useControl((control) => control.interruption?.skipsCycle ?? false);

  const toggle = (name: keyof Settings, label: string): Choice => ({
    label,
    chosen: switches[name],
    choose: () => send({ type: 'setSwitch', name, on: !switches[name] }),
  });
  const rows = {
    clockRate: CLOCK_RATES.map((rate) => ({
      label: `×${rate}`,
      chosen: rate === clockRate,
      choose: () => send({ type: 'setClockRate', rate }),
    })),
    blockSkip: [toggle('blockSkip1', '/1'), toggle('blockSkip2', '/2'), toggle('blockSkip3', '/3')],
    optionalStop: [toggle('optionalStop', 'M01')],
    cycle: [
      {
        label: text('execute:cycle.retract'),
        chosen: holdReason === 'retraction',
        choose: () => send({ type: 'retractCycle' }),
      },
      {
        label: text('execute:cycle.skip'),
        chosen: skipsCycle,
        choose: () => send({ type: 'skipCycle' }),
      },
    ],
  };

  return (
    <div className={styles.switches}>
      {(['clockRate', 'blockSkip', 'optionalStop', 'cycle'] as const).map((row) => {
        const name = text(row === 'cycle' ? 'execute:cycle' : `panel:pane.${row}`);
        return (
          <Fragment key={row}>
            <span>{name}</span>
            <Choices name={name} choices={rows[row]} />
          </Fragment>
        );
      })}
    </div>
  );
}
