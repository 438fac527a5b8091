import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import { type Menu, softkeysOf } from '../../screen/menu';
import { replace } from '../../screen/navigation';
import { refuse } from '../../screen/report';
import { destinationMenu } from './choosing';
import { carryOut } from './command';
import { keptCursor, KeptList, keptPrograms } from './KeptList';

const softkey = softkeysOf('service');

function recoverPointed(): void {
  const kept = keptPrograms.answer()?.[keptCursor.index()];
  if (!kept) {
    refuse(text('service:kept.empty'));
    return;
  }
  const { reason, fileName, number } = kept;
  replace(
    destinationMenu({
      label: text('service:kept.prompt', { program: programName(number), comment: kept.comment }),
      hint: text('service:hint.recoverAs'),
      initial: String(number),
      question: (program) => text('service:confirmReplace', { program }),
      store: (into, mayReplace) =>
        carryOut(
          { type: 'recoverProgram', reason, fileName, into, mayReplace },
          text('service:kept.recovered', { program: programName(into) }),
          into,
        ),
    }),
  );
}

export function recoverMenu(): Menu {
  keptCursor.moveTo(0);
  return {
    view: <KeptList />,
    hint: text('service:hint.recover'),
    keys: { ...keptCursor.keys, enter: recoverPointed },
    softkeys: () => [softkey('bringBack', recoverPointed)],
  };
}
