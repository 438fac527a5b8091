import { codeName } from '../syntax/words';
import { type Field, type Form, formFor } from './forms';
import { gCodesIn, hasLetterAfterD, partsOf, type Word, wordsOf } from './line-parts';

/** A form as it is being filled in, and what else its block holds. */
export interface Draft {
  readonly form: Form;
  /** By the field's id. A field that is left out is missing here, or empty. */
  readonly values: Readonly<Record<string, string>>;
  /** The skip marks and the label. */
  readonly head: string;
  readonly others: Readonly<Record<'codes' | 'point' | 'functions', readonly string[]>>;
  readonly comment: string;
}

/** A part of the block as it is written, and the field that it comes from. */
export interface Piece {
  readonly text: string;
  readonly field?: Field;
}

export function blankDraft(form: Form): Draft {
  return {
    form,
    values: {},
    head: '',
    others: { codes: [], point: [], functions: [] },
    comment: '',
  };
}

export function valueOf({ values }: Draft, { id }: Pick<Field, 'id'>): string {
  return values[id] ?? '';
}

export function withValue(draft: Draft, { id }: Field, value: string): Draft {
  return { ...draft, values: { ...draft.values, [id]: value } };
}

/** A number or a parameter, as a word takes it. Undefined for anything else. */
export function readValue(typed: string): string | undefined {
  const value = typed.trim().toUpperCase();
  return /^[+-]?(\d+\.?\d*|\.\d+|P\d+)$/.test(value) ? value : undefined;
}

export function isParameter(value: string): boolean {
  return value.includes('P');
}

export function fieldOf(form: Form, { letter, value, owner, mCode }: Word): Field | undefined {
  return form.fields.find((field) => {
    if (field.letter !== letter || mCode !== undefined) return false;
    if (field.place === 'code') return field.choices?.includes(String(Number(value)));
    return owner === (field.place === 'parameter' ? form.code : undefined);
  });
}

export function formIn(words: readonly Word[]): Form | undefined {
  return gCodesIn(words).map(formFor).find(Boolean);
}

/** Undefined unless the line holds a code that has a form, and nothing that the form would lose. */
export function draftOf(line: string): Draft | undefined {
  const { body, comment, isStatement } = partsOf(line);
  const words = isStatement ? [] : wordsOf(line);
  const form = formIn(words);
  if (!form || /[^\sa-z\d.+-]/i.test(line.slice(body.start, body.end))) return undefined;

  const values: Record<string, string> = {};
  const others = { codes: [] as string[], point: [] as string[], functions: [] as string[] };
  const ownCode = words.find(({ letter, value }) => letter === 'G' && Number(value) === form.code);
  for (const word of words.filter((candidate) => candidate !== ownCode)) {
    const field = fieldOf(form, word);
    // A letter without a number counts as 0.
    const value = /\d/.test(word.value) ? word.value : '0';
    if (field && !(field.id in values)) {
      values[field.id] = field.place === 'code' ? String(Number(value)) : value;
    } else others[placeOf(word)].push(word.letter + value);
  }
  const head = line.slice(0, body.start).trim();
  return { form, values, head, others, comment: line.slice(comment.start, comment.end) };
}

function placeOf({ letter, owner }: Word): keyof Draft['others'] {
  if (letter === 'G' || owner !== undefined) return 'codes';
  return letter === 'R' || letter === 'Q' ? 'point' : 'functions';
}

export function piecesOf(draft: Draft): Piece[] {
  const { form, head, others, comment } = draft;
  const kept = (texts: readonly string[]): Piece[] => texts.map((text) => ({ text }));
  const given = (place: Field['place'], from = draft): Piece[] =>
    form.fields
      .filter((field) => field.place === place && valueOf(from, field) !== '')
      .map((field) => ({ text: field.letter + valueOf(from, field), field }));
  const tail = [...given('function'), ...kept(others.functions)];
  return [
    ...kept([head, codeName('G', form.code)]),
    ...given('code'),
    ...kept(others.codes),
    ...given('point'),
    ...kept(others.point),
    ...given('parameter', tail[0]?.text.startsWith('D') ? withOwnD(draft) : draft),
    ...tail,
    ...kept([comment]),
  ].filter(({ text }) => text !== '');
}

/** A tool offset D straight after the parameters would be read as the cycle's own. D0 keeps it apart. */
function withOwnD(draft: Draft): Draft {
  const { fields, syntax } = draft.form;
  const own = fields.find(({ id }) => id === 'D');
  const given = Array.from(syntax.letters).filter((id) => valueOf(draft, { id }) !== '');
  const isSafe = given.includes('D') || hasLetterAfterD(syntax.letters, given.join(''));
  return !own || isSafe ? draft : withValue(draft, own, '0');
}

export function blockOf(draft: Draft): string {
  return piecesOf(draft)
    .map(({ text }) => text)
    .join(' ');
}
