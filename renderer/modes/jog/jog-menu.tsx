import type { AxisName } from '#core/geometry/axes';
import { text } from '#core/messages/catalogue';
import { type Action, type Menu, softkey } from '../../screen/menu';
import { choose, goUp, open, replace, whenDone } from '../../screen/navigation';
import { attempt, refuse, send } from '../../screen/report';
import { otherUnits } from '../../screen/units';
import type { Reading } from '../../screen/widgets/Positions';
import { station } from '../../station/station';
import { executeKey } from '../execute/wording';
import { mdiMenu } from '../mdi/mdi-menu';
import { enterPlc } from '../plc/plc-menu';
import { enterCalibration } from './calibration-menu';
import { useJogReadings } from './display';
import { JogScreen } from './JogScreen';
import { valueMenu } from './value-menu';

/** ALL is not the same as choosing every axis: it keeps the zero offset. */
function homingMenu(chosen: 'all' | AxisName[]): Menu {
  const isChosen = (axis: AxisName): boolean => chosen === 'all' || chosen.includes(axis);
  const toggled = (axis: AxisName): AxisName[] => {
    if (chosen === 'all') return [axis];
    return isChosen(axis) ? chosen.filter((other) => other !== axis) : [...chosen, axis];
  };
  return {
    view: <JogScreen isMarked={isChosen} />,
    hint: text('panel:hint.homing'),
    async cycleStart() {
      if (chosen !== 'all' && chosen.length === 0) refuse(text('panel:hint.homing'));
      else await whenDone(attempt({ type: 'searchHome', axes: chosen }), goUp);
    },
    softkeys: ({ control }) => [
      ...control.axes.map(({ name }) => ({
        label: name,
        lit: chosen !== 'all' && isChosen(name),
        press: () => replace(homingMenu(toggled(name))),
      })),
      softkey('all', () => replace(homingMenu('all')), { lit: chosen === 'all' }),
    ],
  };
}

function presetValueMenu(axis: AxisName): Menu {
  return {
    ...valueMenu(text('panel:jog.presetPrompt', { axis }), (value) => ({
      type: 'preset',
      axis,
      value,
    })),
    view: <JogScreen isMarked={(other) => other === axis} />,
  };
}

function presetMenu(): Menu {
  return {
    hint: text('panel:hint.preset'),
    softkeys: ({ control }) =>
      control.axes.map(({ name }) => ({
        label: name,
        press: () => replace(presetValueMenu(name)),
      })),
  };
}

function displayMenu(): Menu {
  const show = (...readings: Reading[]): Action =>
    choose(() => useJogReadings.setState({ readings }));
  return {
    softkeys: () => [
      softkey('actual', show('actual')),
      executeKey('followingError', show('followingError')),
      executeKey('actualAndError', show('actual', 'followingError')),
      softkey('plc', enterPlc),
      softkey('position', show('part', 'machine')),
    ],
  };
}

function switchUnits(): void {
  send({ type: 'setJogUnits', units: otherUnits(station().control.jogUnits) });
}

export function jogMenu(): Menu {
  return {
    title: text('panel:title.jog'),
    view: <JogScreen />,
    units: 'jog',
    jogs: true,
    hint: text('panel:hint.jog'),
    softkeys: ({ target }) => [
      target ? null : softkey('referenceSearch', () => open(homingMenu([]))),
      target ? null : softkey('preset', () => open(presetMenu())),
      target ? null : executeKey('toolCalibration', enterCalibration),
      softkey('mdi', () => open(mdiMenu())),
      null, // USER
      target ? null : softkey('displaySelection', () => open(displayMenu())),
      softkey('units', switchUnits),
    ],
  };
}
