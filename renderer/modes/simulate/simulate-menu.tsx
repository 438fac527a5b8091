import { SIMULATION_TYPES, type SimulationType } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { open } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { Overview } from '../../screen/widgets/Overview';
import { station } from '../../station/station';
import { runPicker } from '../execute/execute-menu';
import { runMenu } from '../execute/run-menu';
import { executeKey } from '../execute/wording';

function chooseType(type: SimulationType): void {
  const title = text('execute:title.simulation', { type: text(`execute:softkey.${type}`) });
  open({ ...runPicker(type), title });
}

export function enterSimulate(): void {
  const { control, target } = station();
  if (target) {
    refuse(text('target:simulatedOnly'));
    return;
  }
  open({
    title: text('execute:title.simulate'),
    view: <Overview />,
    hint: text('execute:hint.simulate'),
    softkeys: () =>
      SIMULATION_TYPES.map((type) =>
        executeKey(type, () => chooseType(type), { summary: text(`execute:summary.${type}`) }),
      ),
  });
  if (!control.simulation) return;
  chooseType(control.simulation);
  open(runMenu(control.simulation));
}
