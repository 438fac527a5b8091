import { AXIS, type Axis } from '#core/geometry/axes';
import { fault, pointedAt } from '#core/program/fault';
import { nearWhole } from '../language/operators';
import type { ProgramState } from '../state';
import { annotateReading, annotateWriting } from './annotate';
import type { Access, Variable } from './variable';

export interface NamedVariable {
  readonly name: string;
  readonly variable: Variable;
  readonly axis?: Axis;
}

/** Each of these throws at once if the thing referred to cannot be used that way. */
export interface Reference {
  reader(): (state: ProgramState) => number;
  writer(): (state: ProgramState, value: number) => void;
}

export function referenceTo(
  { name, variable, axis }: NamedVariable,
  indices: readonly ((state: ProgramState) => number)[],
  column: number,
): Reference {
  const { read, write, missing } = variable;
  if (missing)
    throw fault(
      missing === 'hardware' ? 'unsupported-hardware' : 'unsupported-variable',
      { name },
      column,
    );

  function use<Result>(state: ProgramState, act: (access: Access) => Result): Result {
    try {
      if (axis !== undefined) state.requireAxes(1 << axis, () => column);
      const values = indices.map((index) => nearWhole(index(state)));
      return act({
        state,
        modes: state.modes,
        live: state.surroundings.machine,
        name,
        axis: axis ?? AXIS.X,
        indices: values,
      });
    } catch (error) {
      throw pointedAt(column, error);
    }
  }

  return {
    reader() {
      if (!read) throw fault('variable-not-readable', { name }, column);
      return (state) =>
        use(state, (access) => {
          const value = state.recall(() => read(access));
          if (state.annotates) annotateReading(access, value);
          return value;
        });
    },
    writer() {
      if (!write || (variable.index === 'optional' && indices.length === 0)) {
        throw fault('variable-not-writable', { name }, column);
      }
      return (state, value) =>
        use(state, (access) => {
          if (state.annotates) annotateWriting(access, value);
          write(access, value);
        });
    },
  };
}
