import type { TableFile } from '#core/dialects/fagor/tables/files/names';
import { PRACTICE_PORT, SIMULATED, speaksFagor } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { type Action, type Menu, softkey, softkeysOf } from '../../../screen/menu';
import { currentMenu, replace } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { station } from '../../../station/station';
import { machineNamed, realMachines } from '../../dnc/chosen-machine';
import { SCROLL_KEYS } from '../../dnc/scrolling';
import { FileScreen, type Way } from './FileScreen';

const tableKey = softkeysOf('tables');

interface Places {
  readonly file: Action;
  line(machine: string): void | Promise<void>;
}

/** The choice between a file, the simulated 8055's own line, and the line to a named machine. */
export function placesMenu(table: TableFile, way: Way, places: Places): Menu {
  async function ownLine(): Promise<void> {
    if (machineNamed(station().dnc, SIMULATED)?.port) await places.line(SIMULATED);
    else refuse(text('panel:copy.noPort'));
  }

  function chooseMachine(): void {
    const machines = realMachines(station().dnc).filter(
      (machine) => speaksFagor(machine) && machine.port !== PRACTICE_PORT,
    );
    if (machines.length === 0) refuse(text('tables:line.noMachines'));
    else {
      replace({
        ...currentMenu(),
        hint: text('tables:hint.machine'),
        softkeys: () =>
          machines.map(({ name }) => ({ label: name, press: () => places.line(name) })),
      });
    }
  }

  return {
    view: <FileScreen table={table} way={way} />,
    hint: text(`tables:hint.${way}`),
    keys: SCROLL_KEYS,
    softkeys: () => [
      tableKey('file', places.file),
      softkey('serialLine', ownLine),
      tableKey('dncMachine', chooseMachine),
    ],
  };
}
