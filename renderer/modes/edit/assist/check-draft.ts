import { MAX_BLOCK_LENGTH } from '#core/control/protocol/control-requests';
import { checkSyntax } from '#core/dialects/fagor/check';
import {
  blockOf,
  type Draft,
  fieldOf,
  isParameter,
  valueOf,
  withValue,
} from '#core/dialects/fagor/help/draft';
import type { Field } from '#core/dialects/fagor/help/forms';
import { covers, wordsOf } from '#core/dialects/fagor/help/line-parts';
import { helpText } from '#core/dialects/fagor/help/topic';
import { codeName } from '#core/dialects/fagor/syntax/words';
import type { Message, MessageKey } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { ProgramText } from '#core/program/program-text';
import { runTrial, type Trial } from './trial';

export interface FormFault {
  /** Undefined when the fault lies in none of the form's fields. */
  readonly field: Field | undefined;
  readonly message: Message;
  /** The form is only unfinished. */
  readonly isMissing?: boolean;
}

/** For the faults that name no word: the letters that can cause each. */
const SUSPECTS: Partial<Record<MessageKey, string>> = {
  'faults:cycle-without-depth': 'JI',
  'faults:tool-below-reference-plane': 'Z',
  'faults:bad-pattern-count': 'KDIJXY',
  'faults:pattern-without-radius': 'X',
  'faults:chord-too-long': 'I',
};

/** Faults that lie in one value alone, whatever the others are. */
const OWN_FAULTS: readonly MessageKey[] = [
  'faults:cycle-parameter-zero',
  'faults:cycle-parameter-range',
];

/** The first thing that keeps the block from running in any program. */
export function checkDraft(draft: Draft): FormFault | undefined {
  const block = blockOf(draft);
  if (block.length > MAX_BLOCK_LENGTH)
    return { field: undefined, message: helpText('form.tooLong', { most: MAX_BLOCK_LENGTH }) };
  const unmet = draft.form.fields.map((field) => unmetNeed(draft, field)).find(Boolean);
  const [diagnostic] = checkSyntax(new ProgramText('', block));
  const misread = diagnostic && blame(draft, { block, fault: diagnostic });
  // A bad value is told at once, even while other fields are still empty.
  return misread?.field ? misread : (unmet ?? misread ?? faultInTrial(draft));
}

export function badChoice(field: Field, value: string): Message | undefined {
  const { choices, place } = field;
  const isFree = !choices || value === '' || (isParameter(value) && place !== 'code');
  if (isFree || choices.includes(String(Number(value)))) return undefined;
  return helpText('form.notAChoice', { choices: choices.join(' ') });
}

function unmetNeed(draft: Draft, field: Field): FormFault | undefined {
  const { need, letter } = field;
  const value = valueOf(draft, field);
  const message = badChoice(field, value);
  if (message) return { field, message };
  if (need === 'optional') return undefined;
  if (need === 'required') {
    if (value !== '') return undefined;
    return { field, message: helpText('form.missing', { letter }), isMissing: true };
  }
  const letters = Array.from(need.letters);
  const given = letters.filter((id) => valueOf(draft, { id }) !== '');
  const isMissing = given.length < need.count;
  // Too few is told at an empty field, and too many at the last of them.
  if (isMissing ? value !== '' : given.length === need.count || letter !== given.at(-1))
    return undefined;
  const key = need.count === 1 ? 'form.oneOf' : 'form.twoOf';
  return { field, message: helpText(key, { letters: letters.join(' ') }), isMissing };
}

/** A block without G90 or G91 may be meant for either, and a parameter may hold anything. */
function faultInTrial(draft: Draft): FormFault | undefined {
  const unknown = draft.form.fields.filter(
    (field) => field.place === 'parameter' && isParameter(valueOf(draft, field)),
  );
  const numeric = unknown.reduce((rest, field) => withValue(rest, field, '1'), draft);
  const chosen = valueOf(draft, { id: 'dimensioning' });
  const faults = (chosen ? [chosen] : ['90', '91']).map((dimensioning) =>
    blame(numeric, runTrial(numeric, dimensioning)),
  );
  const [fault] = faults;
  if (!fault || !faults.every(Boolean)) return undefined;
  const isCertain =
    unknown.length === 0 ||
    (OWN_FAULTS.includes(fault.message.key) && !unknown.some((field) => field === fault.field));
  return isCertain ? fault : undefined;
}

function blame(draft: Draft, { block, fault }: Trial): FormFault | undefined {
  if (!fault) return undefined;
  const { form } = draft;
  const byLetter = (letter: unknown): Field | undefined =>
    form.fields.find(({ id }) => id === letter);
  // The trial's tool is the largest that fits, and its size would mean nothing to the operator.
  if (fault.message.key === 'faults:stepover-too-wide') {
    const values = { code: codeName('G', form.code), letter: 'C' };
    return { field: byLetter('C'), message: { key: 'faults:cycle-parameter-too-large', values } };
  }
  const word = wordsOf(block).find((candidate) => covers(candidate, fault.column - 1));
  const field = byLetter(letterAtFault(draft, fault)) ?? (word && fieldOf(form, word));
  return { field, message: fault.message };
}

function letterAtFault(draft: Draft, { message: { key, values } }: Diagnostic): unknown {
  const size = (id: string): number => Math.abs(Number(valueOf(draft, { id })));
  if (key === 'faults:pattern-does-not-divide') {
    const isSecondSide = size('J') === values?.step && size('Y') === values.total;
    return isSecondSide ? 'J' : 'I';
  }
  const suspects = Array.from(SUSPECTS[key] ?? '').filter((id) => valueOf(draft, { id }) !== '');
  const isBad = (id: string): boolean => {
    const isCount = draft.form.fields.some((field) => field.id === id && field.unit === 'count');
    return size(id) === 0 || (isCount && !Number.isInteger(size(id)));
  };
  const usual = key === 'faults:cycle-without-depth' ? 'I' : suspects[0];
  return values?.letter ?? suspects.find(isBad) ?? usual;
}
