import { text } from '#core/messages/catalogue';
import { useEditor } from '../../screen/editor';
import { programName } from '../../screen/format';
import { type Action, type Menu, type Softkeys, softkeysOf } from '../../screen/menu';
import { replace } from '../../screen/navigation';
import { listedPrograms, PROGRAM_CURSOR_KEYS, pointedProgram } from '../../screen/program-cursor';
import { pickProgram, programEntry, typedProgramNumber } from '../../screen/program-picker';
import { refuse } from '../../screen/report';

const softkey = softkeysOf('service');

/** The numbers of the programs that a command is for, in ascending order. */
export type Chosen = [number, ...number[]];

/** How a command goes on to its next step: `open` from a menu to come back to, else `replace`. */
export type Go = (next: Menu) => void;

export function spanOf(numbers: Chosen): { first: string; last: string; total: number } {
  const [first, last = first] = [numbers[0], numbers.at(-1)];
  return { first: programName(first), last: programName(last), total: numbers.length };
}

/** A key's work on the program that was typed, or else on the yellow one. */
export function onPicked(work: (number: number) => void | Promise<void>): Action {
  return async () => {
    const number = pickProgram(useEditor.getState().line);
    if (number !== undefined) await work(number);
  };
}

/** A hidden program within the range is left out, since the operator cannot see it. */
function range(first: number, last: number): Chosen {
  const others = listedPrograms().filter(({ number }) => number > first && number <= last);
  return [first, ...others.map(({ number }) => number)];
}

/** TO and TO THE END. `endKeys` are the softkeys that may end the range in place of ENTER. */
export function rangeKeys(
  go: Go,
  next: (numbers: Chosen) => Menu,
  endKeys: (end: Action) => Softkeys = () => [],
): Softkeys {
  function lastMenu(first: number): Menu {
    function submit(line: string): void {
      const last = line.trim() === '' ? pointedProgram()?.number : typedProgramNumber(line);
      if (last === undefined) refuse(text('panel:picker.notANumber'));
      else if (last < first) refuse(text('service:range.backwards', { first: programName(first) }));
      else replace(next(range(first, last)));
    }
    return {
      hint: text('panel:picker.hint'),
      keys: PROGRAM_CURSOR_KEYS,
      prompt: { label: text('service:range.prompt', { first: programName(first) }), submit },
      softkeys: () => endKeys(() => submit(useEditor.getState().line)),
    };
  }
  return [
    softkey(
      'to',
      onPicked((first) => go(lastMenu(first))),
    ),
    softkey(
      'toTheEnd',
      onPicked((first) => go(next(range(first, Infinity)))),
    ),
  ];
}

/** The control begins each command by asking where the program is. Here that key is optional. */
export function withMemoryKey(step: (go: Go) => Menu, go: Go): Menu {
  const menu = step(go);
  const memory = softkey('memory', () => go(step(replace)));
  return { ...menu, softkeys: (state) => [memory, ...(menu.softkeys?.(state).slice(1) ?? [])] };
}

/** Says so if the program lacks the attribute M, before the operator types any more. */
export function checkModifiable(number: number): boolean {
  const isProtected = programEntry(number)?.attributes.includes('M') === false;
  if (isProtected) refuse(text('station:program.notModifiable', { number }));
  return !isProtected;
}

/** The same, for deleting, renaming or overwriting, which the builder's programs are safe from. */
export function checkReplaceable(number: number): boolean {
  if (!programEntry(number)?.attributes.includes('O')) return checkModifiable(number);
  refuse(text('station:program.builders', { number }));
  return false;
}

interface Destination {
  readonly label: string;
  readonly hint: string;
  readonly initial?: string;
  /** Asked when the number is taken. */
  readonly question: (program: string) => string;
  readonly store: (into: number, mayReplace: boolean) => Promise<void>;
}

/** Asks for the number to store a program under. */
export function destinationMenu({ label, hint, initial, question, store }: Destination): Menu {
  async function submit(line: string): Promise<void> {
    const into = typedProgramNumber(line);
    if (into === undefined) refuse(text('panel:picker.notANumber'));
    else if (!programEntry(into)) await store(into, false);
    else if (checkReplaceable(into))
      replace(confirmation(question(programName(into)), () => store(into, true)));
  }
  return { hint, prompt: { label, initial, submit } };
}

/** Stays on the screen if the work is refused. */
export function confirmation(question: string, enter: Action): Menu {
  return { question, hint: text('panel:hint.confirm'), keys: { enter } };
}
