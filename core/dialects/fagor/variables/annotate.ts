import type { Annotation } from '#core/path/annotations';
import { written } from '../syntax/written';
import type { Access } from './variable';

type Dependence = Extract<Annotation, { kind: 'dependence' }>['on'];

const DEPENDENCES: readonly (readonly [RegExp, Dependence])[] = [
  [/^S?PLC/, 'plc'],
  [/^(KEY|HANPF)$/, 'operator'],
  [/^(CLOCK|CYTIME|TIME)$/, 'clock'],
];

/** These only tell the program what it has set itself. */
const OWN_STATE =
  /^(CALLP|GS|PLANE|LONGAX|MIRROR|SCALE.?|ORGROT|ROTP[FS]|PORG[FS]|BLKN|PRGF|PRGS)$/;

/** What these do is in the path already. */
const WORKED_IN = /^(DIAM|HTOR)$/;

export function annotateReading(access: Access, value: number): void {
  const { state, name, axis } = access;
  const on = name === 'TIMER' ? 'clock' : dependenceOf(name);
  if (on) state.annotate({ kind: 'dependence', on, name });
  else if (name.startsWith('PPOS')) state.annotate({ kind: 'relies', axes: 1 << axis });
  else if (!OWN_STATE.test(name))
    state.annotate({ kind: 'premise', name: fullName(access), value });
}

export function annotateWriting(access: Access, value: number): void {
  const { state, name } = access;
  const on = dependenceOf(name);
  const topic = fullName(access);
  if (on) state.annotate({ kind: 'dependence', on, name });
  else if (!WORKED_IN.test(name)) {
    state.annotate({ kind: 'native', topic, block: `(${topic}=${written(value)})` });
  }
}

function dependenceOf(name: string): Dependence | undefined {
  return DEPENDENCES.find(([names]) => names.test(name))?.[1];
}

function fullName({ name, indices }: Access): string {
  return name + indices.join(' ');
}
