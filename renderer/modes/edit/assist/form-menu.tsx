import { create } from 'zustand';
import { blockOf, type Draft, readValue, withValue } from '#core/dialects/fagor/help/draft';
import type { Field } from '#core/dialects/fagor/help/forms';
import { fieldTopic } from '#core/dialects/fagor/help/word-topics';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { text, textOf } from '#core/messages/catalogue';
import { clampIndex, cursorKeys } from '../../../screen/cursor';
import { setEditLine, useEditor } from '../../../screen/editor';
import { type Menu, type Softkey, softkeysOf } from '../../../screen/menu';
import { goUp, open, replace } from '../../../screen/navigation';
import { refuse } from '../../../screen/report';
import { badChoice, checkDraft } from './check-draft';
import { FormScreen, type FormState } from './FormScreen';
import { TopicSheet } from './TopicSheet';

const softkey = softkeysOf('help');

/** The ways out of a form. */
interface Exits {
  readonly write: (block: string) => void;
  readonly leave: () => void;
  readonly showList: () => void;
}

/** One cycle's form. What is typed takes the place of the value under the cursor. */
export function formMenu(original: Draft, exits: Exits): Menu {
  const { form } = original;
  const { fields } = form;
  const useForm = create<FormState>(() => ({ ...checked(original), index: 0 }));

  function store(field: Field, value: string): void {
    useForm.setState(checked(withValue(useForm.getState().draft, field, value)));
    setEditLine('');
  }

  /** False if the edit line holds something that the field cannot take. */
  function takeLine(field: Field): boolean {
    const typed = useEditor.getState().line.trim();
    if (typed === '') return true;
    const value = readValue(field.place === 'code' ? typed.replace(/^G/i, '') : typed);
    const unfit = badChoice(field, value ?? typed);
    if (unfit) refuse(textOf(unfit));
    else if (value === undefined) refuse(text('help:form.notAValue', { typed }));
    else store(field, field.place === 'code' ? String(Number(value)) : value);
    return !unfit && value !== undefined;
  }

  function pointAt(index: number): void {
    useForm.setState({ index: clampIndex(index, fields.length) });
    replace(menu());
  }

  function write(): void {
    const { draft } = useForm.getState();
    const fault = checkDraft(draft);
    if (!fault) {
      exits.write(blockOf(draft));
      return;
    }
    useForm.setState({ fault });
    if (fault.field) pointAt(fields.indexOf(fault.field));
    refuse(textOf(fault.message));
  }

  function unlessChanged(exit: () => void): void {
    if (blockOf(useForm.getState().draft) === blockOf(original)) {
      exit();
      return;
    }
    // The question must close first, as an exit may put another menu in the form's place.
    const enter = (): void => {
      goUp();
      exit();
    };
    open({
      question: text('help:form.discard'),
      hint: text('panel:hint.confirm'),
      keys: { enter },
    });
  }

  function menu(): Menu {
    const { index } = useForm.getState();
    const field = fields[index];
    if (!field) return {};
    const afterLine = (next: () => void): void => {
      if (takeLine(field)) next();
    };
    const moveTo = (to: number): void => afterLine(() => pointAt(to));
    const choiceKey = (choice: string): Softkey => ({
      label: field.letter + choice,
      press() {
        store(field, choice);
        pointAt(index + 1);
      },
    });
    const choices = field.choices ?? [];
    const name = text(`help:name.${field.term}`);
    return {
      title: text('help:heading.form', { code: codeName('G', form.code) }),
      view: <FormScreen useForm={useForm} onPoint={moveTo} />,
      help: <TopicSheet topic={fieldTopic(form, field)} />,
      hint: text('help:form.hint'),
      prompt: {
        label: text('help:form.prompt', { letter: field.letter, name }),
        submit: () => (field === fields.at(-1) ? afterLine(write) : moveTo(index + 1)),
      },
      keys: {
        ...cursorKeys((rows) => moveTo(index + rows)),
        escape: () => (useEditor.getState().line ? setEditLine('') : unlessChanged(exits.leave)),
      },
      softkeys: () => [
        softkey('writeBlock', () => afterLine(write)),
        softkey('clearField', () => store(field, '')),
        softkey('otherCycle', () => unlessChanged(exits.showList)),
        ...choices.map(choiceKey),
      ],
    };
  }

  return menu();
}

/** An empty field is no fault until the block is asked for. */
function checked(draft: Draft): Pick<FormState, 'draft' | 'fault'> {
  const fault = checkDraft(draft);
  return { draft, fault: fault?.isMissing ? undefined : fault };
}
