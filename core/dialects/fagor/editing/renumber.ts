import type { KeyIn, MessageValues } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { programFileName } from '#core/program/library';
import type { Neighbourhood, Renumbering } from '../../editing-language';
import { MAX_LABEL } from '../syntax/line-reader';
import { labelOf, labelsNeededBy, programsReferredToBy, withLabel, withReferences } from './labels';

/** What may follow a sound label. */
const BODY = /^[\s/\d]*(?:[A-MP-Z(;%]|$)/i;
const NO_BLOCK = /^[\s/\d]*(?:[;%]|$)/;

export function renumber(
  lines: readonly string[],
  { start, step, scope }: Renumbering,
  around: Neighbourhood,
): string[] {
  const targets = targetsIn(lines, programFileName(around.number));
  requireNoOutsideJumps(lines, around);

  const numbers = new Map<number, number>();
  let count = 0;
  const next = (): number => start + step * count++;
  const labels = lines.map((line) => {
    const label = labelOf(line);
    if (label !== undefined && targets.has(label)) {
      // An RPT may end at a later block of the same label, so those that shared one still do.
      if (!numbers.has(label)) numbers.set(label, next());
      return numbers.get(label);
    }
    if (scope === 'targets') return undefined;
    return label !== undefined || (scope === 'all' && !NO_BLOCK.test(line)) ? next() : undefined;
  });
  if (start + step * (count - 1) > MAX_LABEL) {
    throw new Refusal('edit:renumber.tooHigh', { most: MAX_LABEL });
  }
  return lines.map((line, index) => withLabel(withReferences(line, numbers), labels[index]));
}

function targetsIn(lines: readonly string[], file: string): Set<number> {
  const firstUses = new Map<number, number>();
  lines.forEach((block, index) => {
    if (!BODY.test(withLabel(block, undefined))) throw refusal(file, index, 'renumber.badLabel');
    for (const label of labelsNeededBy(block)) {
      if (label === undefined) throw refusal(file, index, 'renumber.computed');
      if (!firstUses.has(label)) firstUses.set(label, index);
    }
  });
  const present = new Set(firstUses.size > 0 ? lines.map(labelOf) : []);
  for (const [label, index] of firstUses) {
    // Some other block might be given that very number.
    if (!present.has(label)) throw refusal(file, index, 'renumber.missing', { label });
  }
  return new Set(firstUses.keys());
}

function requireNoOutsideJumps(own: readonly string[], { number, programs }: Neighbourhood): void {
  for (const other of new Set([number, ...programs.numbers()])) {
    let index = 0;
    for (const block of other === number ? own : (programs.open(other)?.lines() ?? [])) {
      if (programsReferredToBy(block).includes(number)) {
        throw refusal(programFileName(other), index, 'renumber.outside', { number });
      }
      index++;
    }
  }
}

function refusal(file: string, index: number, key: KeyIn<'edit'>, values?: MessageValues): Refusal {
  const message = { key: `edit:${key}`, values } as const;
  return new BlockRefusal({
    severity: 'error',
    code: '',
    file,
    line: index + 1,
    column: 1,
    message,
  });
}
