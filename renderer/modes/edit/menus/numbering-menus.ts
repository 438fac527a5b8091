import { RENUMBER_SCOPES, type Renumbering } from '#core/dialects/editing-language';
import type { AxisName } from '#core/geometry/axes';
import { text } from '#core/messages/catalogue';
import { decodeText } from '#core/program/decode';
import type { Menu, Softkeys } from '../../../screen/menu';
import { goUp, open, replace } from '../../../screen/navigation';
import { announce, attempt, refuse } from '../../../screen/report';
import { station } from '../../../station/station';
import type { Bench } from '../bench';
import { mayWorkOn } from '../big-changes';
import { waitFor } from '../waiting';
import { numberMenu, softkey } from './keys';

type Numbering = Pick<Renumbering, 'start' | 'step'>;

/** STARTING and STEP. `take` finds the menu that has these keys on the screen again. */
function numberingKeys({ language }: Bench, take: (change: Partial<Numbering>) => void): Softkeys {
  const ask = (field: keyof Numbering, least: number): void =>
    open(
      numberMenu(text(`edit:prompt.${field}`), [least, language.highestLabel], (number) => {
        goUp();
        take({ [field]: number });
      }),
    );
  return [softkey('starting', () => ask('start', 0)), softkey('step', () => ask('step', 1))];
}

function startAndStepMenu(bench: Bench): Menu {
  const { start, step } = bench.useParameters.getState();
  return {
    hint: text('edit:hint.numbering', { start, step }),
    keys: { enter: bench.ways.home },
    softkeys: () =>
      numberingKeys(bench, (change) => {
        bench.setParameters(change);
        replace(startAndStepMenu(bench));
      }),
  };
}

function autonumberingMenu(bench: Bench): Menu {
  function choose(numbersBlocks: boolean): void {
    bench.setParameters({ numbersBlocks });
    if (numbersBlocks) open(startAndStepMenu(bench));
    else bench.ways.home();
  }
  return {
    softkeys() {
      const { numbersBlocks } = bench.useParameters.getState();
      return [
        softkey('on', () => choose(true), { lit: numbersBlocks }),
        softkey('off', () => choose(false), { lit: !numbersBlocks }),
      ];
    },
  };
}

/** As on the control, it begins with all axes, and each key takes one away. */
function teachAxesMenu(bench: Bench, untaughtAxes: AxisName[] = []): Menu {
  const names = station().control.axes.map(({ name }) => name);
  function toggle(name: AxisName): void {
    const others = untaughtAxes.filter((other) => other !== name);
    const next = others.length < untaughtAxes.length ? others : [...others, name];
    if (next.length === names.length) refuse(text('edit:report.lastAxis'));
    else replace(teachAxesMenu(bench, next));
  }
  return {
    hint: text('edit:hint.teachAxes'),
    keys: {
      enter() {
        bench.setParameters({ untaughtAxes });
        bench.ways.home();
      },
    },
    softkeys: () =>
      names.map((name) => ({
        label: name,
        lit: !untaughtAxes.includes(name),
        press: () => toggle(name),
      })),
  };
}

export function parametersMenu(bench: Bench): Menu {
  return {
    softkeys: () => [
      softkey('autonumbering', () => open(autonumberingMenu(bench))),
      softkey('teachAxes', () => open(teachAxesMenu(bench))),
    ],
  };
}

async function renumber(bench: Bench, plan: Renumbering): Promise<boolean> {
  const { editor, draft, reviewer } = bench;
  const { doc } = editor;
  if (!mayWorkOn(doc.length)) return false;
  const reply = await attempt({ type: 'editRenumber', session: draft.session, ...plan });
  if (!reply.ok) {
    if (reply.diagnostic && reviewer.isOwn(reply.diagnostic)) editor.goTo(reply.diagnostic.line);
    return false;
  }
  const changes = { from: 0, to: doc.length, insert: decodeText(reply.answer.text) };
  if (editor.doc !== doc || !editor.change({ changes, line: editor.cursorLine })) return false;
  bench.ways.home();
  announce(text('edit:report.renumbered'));
  return true;
}

export function renumberMenu(bench: Bench, numbering: Numbering = { start: 10, step: 10 }): Menu {
  return {
    hint: text('edit:hint.numbering', { ...numbering }),
    softkeys: () => [
      ...numberingKeys(bench, (change) =>
        replace(renumberMenu(bench, { ...numbering, ...change })),
      ),
      null,
      ...RENUMBER_SCOPES.map((scope) =>
        softkey(scope, () => waitFor(() => renumber(bench, { ...numbering, scope }))),
      ),
    ],
  };
}
