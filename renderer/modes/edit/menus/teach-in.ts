import type { AxisReadout } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { useEditor, wordSoftkey } from '../../../screen/editor';
import { coordinate } from '../../../screen/format';
import type { Menu } from '../../../screen/menu';
import { refuse, send } from '../../../screen/report';
import { station } from '../../../station/station';
import type { Bench } from '../bench';
import { insertMenu } from './block-entry';

/** The position exactly as the screen shows it, without its padding. */
function wordFor({ name, actual }: AxisReadout): string {
  return `${name}${Number(coordinate(actual, name, station().control.units))}`;
}

/** Runs the block and leaves it in the edit line, for ENTER to add or ESC to drop. */
function cycleStart({ language }: Bench): void {
  const { line } = useEditor.getState();
  const { state, job } = station().control;
  if (state === 'held' && job === 'mdi') send({ type: 'cycleStart' });
  else if (language.spansOf(line).some(({ kind }) => kind !== 'label')) {
    send({ type: 'runBlock', text: line });
  } else refuse(text('edit:report.noBlock'));
}

export function teachInMenu(bench: Bench): Menu {
  function wholePosition(): string {
    const { untaughtAxes } = bench.useParameters.getState();
    const taught = station().control.axes.filter(({ name }) => !untaughtAxes.includes(name));
    return taught.map(wordFor).join(' ');
  }
  return {
    ...insertMenu(bench, wholePosition),
    title: text('edit:title.teachIn'),
    hint: text('edit:hint.teachIn'),
    jogs: true,
    cycleStart: () => cycleStart(bench),
    softkeys: ({ control }) =>
      control.axes.map((axis) => ({ ...wordSoftkey(wordFor(axis)), label: axis.name })),
  };
}
