import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import type { Menu } from '../../screen/menu';
import { goUp, open, replace, whenDone } from '../../screen/navigation';
import { announce, attempt, refuse } from '../../screen/report';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { station, useControl } from '../../station/station';
import { Notes } from '../execute/RunNotes';
import { JogMovement } from './JogScreen';
import { OffsetReadout } from './OffsetReadout';
import { numberMenu } from './value-menu';

function CalibrationScreen({ known }: { readonly known: number | undefined }): ReactNode {
  const { toolOffset, toolAxis } = useControl((control) => control);
  return (
    <>
      <OffsetReadout offset={toolOffset} />
      <Notes
        notes={[
          [
            text('execute:calibration.known'),
            known === undefined ? undefined : `${toolAxis} ${known}`,
          ],
        ]}
      />
      <Positions readings={['part', 'machine']} isMarked={({ name }) => name === toolAxis} />
      <JogMovement />
      <Conditions />
    </>
  );
}

/** `known` is the part coordinate of the face to be touched, once it has been typed. */
function calibrationMenu(known?: number): Menu {
  const { toolAxis: axis, toolOffset } = station().control;
  function onKnown(value: number): void {
    goUp();
    replace(calibrationMenu(value));
  }
  const load = (value: number): Promise<void> =>
    whenDone(attempt({ type: 'calibrateTool', value }), () =>
      announce(text('execute:calibration.loaded', { offset: toolOffset })),
    );
  return {
    title: text('execute:softkey.toolCalibration'),
    view: <CalibrationScreen known={known} />,
    hint: text(
      known === undefined ? 'execute:hint.calibrationAxis' : 'execute:hint.calibrationTouch',
      { axis },
    ),
    softkeys: () => [
      {
        label: axis,
        press: () => open(numberMenu(text('execute:prompt.known', { axis }), onKnown)),
      },
      known === undefined
        ? null
        : { label: text('execute:softkey.load', { axis }), press: () => load(known) },
    ],
  };
}

export function enterCalibration(): void {
  if (station().control.toolOffset === 0) refuse(text('control:no-offset-to-calibrate'));
  else open(calibrationMenu());
}
