import type { ReactNode } from 'react';
import type { ChosenBlock } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { programName } from '../../screen/format';
import type { Action, Menu, Softkey } from '../../screen/menu';
import { choose, goUp, open, replace, whenDone } from '../../screen/navigation';
import { programPicker } from '../../screen/program-picker';
import { attempt, refuse, send } from '../../screen/report';
import { station } from '../../station/station';
import { blockPicker, countMenu } from './block-picker';
import { browseTo } from './browsing';
import { repositioningMenu } from './inspection/repositioning-menu';
import { Listing } from './Listing';
import { Notes, RunNotes } from './RunNotes';
import { blockName, executeKey } from './wording';

const MOST_PASSES = 9999;

/** A block that is being chosen. Its line is 0 until there is one. */
type Choice = ChosenBlock & { readonly isAutomatic?: boolean };

function noChoice(): Choice {
  return { program: station().control.selectedProgram ?? 0, line: 0, pass: 1 };
}

function choiceView(name: string, choice: Choice): ReactNode {
  const value =
    choice.line > 0 ? blockName(choice) : `${programName(choice.program)} L… ×${choice.pass}`;
  return (
    <>
      <Listing browsed={choice.program} />
      <Notes notes={[[name, value]]} />
    </>
  );
}

function programKey(choice: Choice, onChange: (choice: Choice) => void): Softkey {
  function onPick(program: number): void {
    goUp();
    browseTo(1);
    onChange({ program, line: 0, pass: choice.pass });
  }
  return executeKey('programSelection', () => open(programPicker(onPick)));
}

function passesKey({ program, line }: Choice, onChange: (choice: Choice) => void): Softkey {
  const onCount = (pass: number): void => onChange({ program, line, pass });
  return executeKey('numberOfTimes', () =>
    open(countMenu(text('execute:prompt.times'), () => MOST_PASSES, onCount)),
  );
}

function firstBlockKey(afterwards?: () => void): Softkey {
  const set = (line: number | null): void => {
    send({ type: 'setFirstBlock', line: line === 1 ? null : line });
    afterwards?.();
  };
  return executeKey('firstBlock', () => {
    const { selectedProgram, firstLine } = station().control;
    open(
      blockPicker({
        program: selectedProgram ?? 0,
        line: firstLine ?? 1,
        hint: text('execute:hint.firstBlock'),
        onPick: set,
      }),
    );
  });
}

export function stopConditionMenu(choice = station().control.stopCondition ?? noChoice()): Menu {
  function change(block: ChosenBlock): void {
    send({ type: 'setStopCondition', block: block.line > 0 ? block : null });
    replace(stopConditionMenu(block));
  }
  const hint = text('execute:hint.stopCondition');
  const picker = (): Menu =>
    blockPicker({
      program: choice.program,
      line: choice.line || 1,
      hint,
      onPick: (line) => change({ ...choice, line }),
    });
  return {
    view: choiceView(text('execute:softkey.stopCondition'), choice),
    hint: text('execute:hint.stopConditionMenu'),
    softkeys: () => [
      programKey(choice, change),
      executeKey('blockSelection', () => open(picker())),
      passesKey(choice, change),
      choice.line > 0
        ? executeKey(
            'noStop',
            choose(() => send({ type: 'setStopCondition', block: null })),
          )
        : null,
    ],
  };
}

function stopBlockPicker(choice: Choice, onChange: (choice: Choice) => void): Menu {
  const { interruptedAt } = station().control;
  function takeInterruption(block: ChosenBlock): void {
    goUp();
    browseTo(block.line);
    onChange({ ...block, isAutomatic: true });
  }
  return blockPicker({
    program: choice.program,
    line: choice.line || 1,
    hint: text('execute:hint.stopBlock'),
    onPick: (line) => onChange({ program: choice.program, line, pass: choice.pass }),
    more: [interruptedAt && executeKey('automaticSearch', () => takeInterruption(interruptedAt))],
  });
}

function searchMenu(
  carriesOutFunctions: boolean,
  backToRun: () => void,
  choice = noChoice(),
): Menu {
  const change = (next: Choice): void => replace(searchMenu(carriesOutFunctions, backToRun, next));
  const { isAutomatic, ...block } = choice;
  const search: Action = () =>
    whenDone(
      attempt({
        type: 'searchBlock',
        block: isAutomatic ? 'interruption' : block,
        carriesOutFunctions,
      }),
      () => {
        backToRun();
        open(repositioningMenu(backToRun));
      },
    );
  const ready = isAutomatic ? 'automaticReady' : 'searchReady';
  const hint = text(`execute:hint.${choice.line > 0 ? ready : 'search'}`);
  return {
    view: (
      <>
        {choiceView(text('execute:softkey.stopBlock'), choice)}
        <RunNotes />
      </>
    ),
    hint,
    cycleStart: choice.line > 0 ? search : () => refuse(hint),
    softkeys: () => [
      programKey(choice, change),
      passesKey(choice, change),
      firstBlockKey(),
      executeKey('stopBlock', () => open(stopBlockPicker(choice, change))),
    ],
  };
}

/** A simulation has a first block, but no search. */
export function blockSelectionMenu(searches: boolean, backToRun: () => void): Menu {
  return {
    hint: text(searches ? 'execute:hint.blockSelection' : 'execute:hint.firstBlockOnly'),
    softkeys: () => [
      firstBlockKey(backToRun),
      searches ? executeKey('gSearch', () => open(searchMenu(false, backToRun))) : null,
      searches ? executeKey('gmstSearch', () => open(searchMenu(true, backToRun))) : null,
    ],
  };
}
