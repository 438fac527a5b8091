import { text } from '#core/messages/catalogue';
import { type Menu, softkey } from '../../../screen/menu';
import { open, whenDone } from '../../../screen/navigation';
import { attempt } from '../../../screen/report';
import { station } from '../../../station/station';
import { mdiMenu } from '../../mdi/mdi-menu';
import { tablesMenu } from '../../tables/tables-menu';
import { executeKey } from '../wording';
import { InspectionScreen } from './InspectionScreen';
import { offsetsMenu } from './offsets-menu';
import { repositioningMenu } from './repositioning-menu';

/** Once the run has been abandoned there is nothing to go on with, and nothing is started. */
export async function resumeProgram(backToRun: () => void): Promise<void> {
  if (station().control.job === null) backToRun();
  else await whenDone(attempt({ type: 'cycleStart' }), backToRun);
}

export function inspectionMenu(backToRun: () => void): Menu {
  const openStill = (menu: Menu): void => open({ jogs: false, cycleStart: null, ...menu });
  return {
    title: text('execute:softkey.toolInspection'),
    view: <InspectionScreen />,
    hint: text('execute:hint.inspection'),
    jogs: true,
    cycleStart: () => resumeProgram(backToRun),
    softkeys: () => [
      softkey('mdi', () => open(mdiMenu())),
      softkey('tables', () => openStill(tablesMenu())),
      executeKey('repositioning', () => open(repositioningMenu(backToRun))),
      executeKey('modifyOffsets', () => openStill(offsetsMenu())),
    ],
  };
}
