import type { AxisName } from '#core/geometry/axes';
import { numberIn } from '#core/dialects/fagor/tables/quantity';
import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../screen/menu';
import { choose, goUp, open, replace, whenDone } from '../../screen/navigation';
import { attempt, refuse, send } from '../../screen/report';
import { otherUnits } from '../../screen/units';
import { station } from '../../station/station';
import { mdiMenu } from '../mdi/mdi-menu';
import { useShowsMachineZero } from './display';
import { JogScreen } from './JogScreen';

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
    view: <JogScreen isMarked={(other) => other === axis} />,
    hint: text('panel:hint.enter'),
    prompt: {
      label: text('panel:jog.presetPrompt', { axis }),
      async submit(line) {
        const value = numberIn(line);
        if (value === undefined) refuse(text('panel:jog.notANumber'));
        else await whenDone(attempt({ type: 'preset', axis, value }), goUp);
      },
    },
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
  const show = (machineZero: boolean): void => useShowsMachineZero.setState(machineZero, true);
  return {
    softkeys: () => [
      softkey(
        'actual',
        choose(() => show(false)),
      ),
      null, // FOLLOWING ERROR
      null, // ACTUAL AND FOLLOWING ERROR
      null, // PLC
      softkey(
        'position',
        choose(() => show(true)),
      ),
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
      null, // TOOL CALIBRATION
      softkey('mdi', () => open(mdiMenu())),
      null, // USER
      target ? null : softkey('displaySelection', () => open(displayMenu())),
      softkey('units', switchUnits),
    ],
  };
}
