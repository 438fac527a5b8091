import { isUnderWay } from '#core/control/protocol/dnc-protocol';
import type { StationState } from '#core/control/protocol/station-protocol';
import { SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { type Action, type Menu, softkey, type Softkeys, softkeysOf } from '../../screen/menu';
import { goUp, open, replace } from '../../screen/navigation';
import { programPicker } from '../../screen/program-picker';
import { send } from '../../screen/report';
import { transferOf } from '../dnc/chosen-machine';
import {
  checkModifiable,
  type Chosen,
  destinationMenu,
  type Go,
  onPicked,
  rangeKeys,
  spanOf,
  withMemoryKey,
} from './choosing';
import { carryOut } from './command';
import { CopyScreen } from './CopyScreen';
import { exportPrograms, importChosenFiles } from './files';
import { checkPluggedIn, fromLineMenu, sendOut } from './serial-copy';

const serviceKey = softkeysOf('service');

function isLineBusy({ dnc }: StationState): boolean {
  const transfer = transferOf(dnc, SIMULATED);
  return transfer !== undefined && isUnderWay(transfer);
}

function intoMemoryMenu(number: number): Menu {
  const program = programName(number);
  return destinationMenu({
    label: text('service:copy.intoPrompt', { program }),
    hint: text('service:hint.newNumber'),
    question: (taken) => text('service:confirmReplace', { program: taken }),
    store: (into, mayReplace) =>
      carryOut(
        { type: 'copyProgram', number, into, mayReplace },
        text('service:copy.done', { program, copy: programName(into) }),
        into,
      ),
  });
}

/** After IN. Several programs can go only to the disk. */
function whereToMenu(numbers: Chosen): Menu {
  const [number] = numbers;
  const ifCopyable = (work: Action) => () => (numbers.every(checkModifiable) ? work() : undefined);
  const disk = serviceKey(
    'hardDisk',
    ifCopyable(() => {
      goUp();
      return exportPrograms(numbers);
    }),
  );
  if (numbers.length > 1) {
    return {
      question: text('service:copy.several', spanOf(numbers)),
      hint: text('service:hint.copySeveral'),
      softkeys: () => [null, disk],
    };
  }
  return {
    question: text('panel:copy.toLine', { program: programName(number) }),
    hint: text('service:hint.copyWhere'),
    softkeys: (state) => [
      serviceKey(
        'memory',
        ifCopyable(() => replace(intoMemoryMenu(number))),
      ),
      disk,
      isLineBusy(state)
        ? null
        : softkey(
            'serialLine',
            ifCopyable(() => sendOut(number)),
          ),
    ],
  };
}

function fromMemoryMenu(go: Go): Menu {
  const copyOne = (number: number): void => go(whereToMenu([number]));
  const inKey = (press: Action): Softkeys => [null, null, null, softkey('in', press)];
  return {
    ...programPicker(copyOne),
    view: <CopyScreen />,
    hint: text('service:hint.copyFromMemory'),
    softkeys: () => [...inKey(onPicked(copyOne)), ...rangeKeys(go, whereToMenu, inKey)],
  };
}

function copyFromLine(): void {
  if (checkPluggedIn()) open(fromLineMenu());
}

export function copyMenu(): Menu {
  const menu = withMemoryKey(fromMemoryMenu, open);
  const abort = softkey('abort', () => send({ type: 'abortTransfer', machine: SIMULATED }));
  return {
    ...menu,
    hint: text('service:hint.copy'),
    softkeys(state) {
      const [memory = null, , , ...others] = menu.softkeys?.(state) ?? [];
      return [
        memory,
        serviceKey('hardDisk', importChosenFiles),
        isLineBusy(state) ? null : softkey('serialLine', copyFromLine),
        ...others,
        isLineBusy(state) ? abort : null,
      ];
    },
  };
}
