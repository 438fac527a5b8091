import type { InterruptionReadout } from '#core/control/protocol/snapshot';
import type { AxisName } from '#core/geometry/axes';
import { text } from '#core/messages/catalogue';
import type { Menu, Softkey } from '../../../screen/menu';
import { open, replace, whenDone } from '../../../screen/navigation';
import { attempt, send } from '../../../screen/report';
import { station } from '../../../station/station';
import { executeKey } from '../wording';
import { inspectionMenu, resumeProgram } from './inspection-menu';
import { InspectionScreen, isAway } from './InspectionScreen';

/** Groups of axes in the order chosen, or the pending functions alone. With no group, the safe order. */
type Order = readonly (readonly AxisName[])[] | 'functions';

function describe(order: Order): string {
  if (order === 'functions') return text('execute:order.functions');
  if (order.length === 0) return text('execute:order.safe');
  return text('execute:order.chosen', { axes: order.map((axes) => axes.join('')).join(' → ') });
}

export function repositioningMenu(backToRun: () => void, order: Order = []): Menu {
  const groups = order === 'functions' ? [] : order;
  const reorder = (next: Order): void => replace(repositioningMenu(backToRun, next));

  async function cycleStart(): Promise<void> {
    const { interruption, job } = station().control;
    if (!interruption || job !== 'program') send({ type: 'cycleStart' });
    else if (!isAway(interruption)) await resumeProgram(backToRun);
    else {
      const reply = attempt(
        order === 'functions'
          ? { type: 'runPendingFunctions' }
          : { type: 'reposition', groups: groups.map((axes) => [...axes]) },
      );
      await whenDone(reply, () => reorder([]));
    }
  }

  function groupKey(label: string, axes: readonly AxisName[]): Softkey {
    const others = groups.filter((group) => group.join() !== axes.join());
    const lit = others.length < groups.length;
    return { label, lit, press: () => reorder(lit ? others : [...groups, axes]) };
  }

  function axisKeys({ displaced, plane }: InterruptionReadout): Softkey[] {
    const others = displaced.filter((axis) => !plane.includes(axis));
    const planeKeys =
      others.length < displaced.length ? [groupKey(text('execute:softkey.plane'), plane)] : [];
    return [...planeKeys, ...others.map((axis) => groupKey(axis, [axis]))];
  }

  return {
    title: text('execute:softkey.repositioning'),
    view: <InspectionScreen order={describe(order)} />,
    hint: text('execute:hint.repositioning'),
    jogs: false,
    // With no run left, CYCLE START here must not begin one from the top.
    cycleStart: () => (station().control.job === null ? backToRun() : cycleStart()),
    softkeys: ({ control: { interruption } }) => {
      if (!interruption) return [];
      const isChosen = order === 'functions';
      const functions = executeKey('pendingMst', () => reorder(isChosen ? [] : 'functions'), {
        lit: isChosen,
      });
      return [
        ...axisKeys(interruption),
        ...(interruption.pending.length > 0 ? [functions] : []),
        executeKey('toolInspection', () => {
          backToRun();
          open(inspectionMenu(backToRun));
        }),
        executeKey('endRepositioning', backToRun),
      ];
    },
  };
}
