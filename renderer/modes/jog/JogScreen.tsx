import type { ReactNode } from 'react';
import type { AxisReadout } from '#core/control/protocol/snapshot';
import type { StationState } from '#core/control/protocol/station-protocol';
import { selectorAt } from '#core/control/selector';
import { AXIS, type AxisName } from '#core/geometry/axes';
import { axisParameters, travelOf } from '#core/machine/machine';
import type { MachineParameters } from '#core/machine/parameters';
import { text } from '#core/messages/catalogue';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { useControl, useStation } from '../../station/station';
import { useJogReadings } from './display';
import styles from './JogScreen.module.css';

/** Half the least increment that the screen shows. */
const ON_LIMIT_MM = 0.0005;

const INCREMENTS_PER_UNIT = { mm: 1000, inch: 10_000 };

function limitNote({ name, machine }: AxisReadout, parameters: MachineParameters): string {
  const { least, most } = travelOf(axisParameters(parameters, AXIS[name]));
  if (machine >= most - ON_LIMIT_MM) return text('panel:jog.upperLimit', { axis: name });
  if (machine <= least + ON_LIMIT_MM) return text('panel:jog.lowerLimit', { axis: name });
  return '';
}

/** What the jog keys do, as the selector stands. */
function movementOf({ control, target }: StationState): string {
  const { selector, jogUnits, handwheelAxis } = control;
  const { kind, value } = selectorAt(selector);
  if (target && kind !== 'step') return text('target:stepsOnly');
  if (kind === 'feed') return text('panel:jog.continuous', { value });
  const step = { size: value / INCREMENTS_PER_UNIT[jogUnits], units: jogUnits };
  if (kind === 'step') return text(target ? 'target:jog' : 'panel:jog.step', step);
  if (!handwheelAxis) return text('panel:jog.handwheelWithoutAxis');
  return text('panel:jog.handwheel', { ...step, axis: handwheelAxis });
}

export function JogMovement(): ReactNode {
  return <p className={styles.movement}>{useStation(movementOf)}</p>;
}

interface JogScreenProps {
  /** Which axes a menu has singled out. Without it, the handwheel's axis is marked. */
  readonly isMarked?: (axis: AxisName) => boolean;
}

export function JogScreen({ isMarked }: JogScreenProps): ReactNode {
  const { readings } = useJogReadings();
  const parameters = useStation(({ machine }) => machine.parameters);
  const handwheelAxis = useControl((control) => control.handwheelAxis);
  return (
    <>
      <Positions
        large
        readings={readings}
        isMarked={({ name }) => isMarked?.(name) ?? name === handwheelAxis}
        noteOn={(axis) => limitNote(axis, parameters)}
      />
      <JogMovement />
      <Conditions />
    </>
  );
}
