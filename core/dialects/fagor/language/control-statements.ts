import { AXIS, type Point3 } from '#core/geometry/axes';
import { millimetresPer } from '#core/geometry/units';
import { fault, type FaultName } from '#core/program/fault';
import { type Effect, readText, type StatementKind, type StatementKinds } from './effect';
import type { ExpressionParser } from './expression';

/** The statements that speak to the operator, or take keys out of the operator's hands. */
export const CONTROL_STATEMENTS: StatementKinds = {
  ERROR: { read: raiseError, waits: true },
  MSG: { read: showMessage },
  DGWZ: { read: defineArea },
  ESBLK: switching('ESBLK', 'joinsBlocks', true),
  DSBLK: switching('DSBLK', 'joinsBlocks', false),
  DSTOP: switching('DSTOP', 'ignoresStop', true),
  ESTOP: switching('ESTOP', 'ignoresStop', false),
  DFHOLD: switching('DFHOLD', 'ignoresFeedHold', true),
  EFHOLD: switching('EFHOLD', 'ignoresFeedHold', false),
};

function switching(
  name: string,
  mode: 'joinsBlocks' | 'ignoresStop' | 'ignoresFeedHold',
  isOn: boolean,
): StatementKind {
  return {
    read: () => (state) => {
      state.annotate({ kind: 'native', topic: mode, block: `(${name})` });
      state.set(mode, isOn);
    },
  };
}

function raiseError(parser: ExpressionParser): Effect {
  const { tokens } = parser;
  const number =
    tokens.current.kind === 'text' ? undefined : parser.whole(0, 9999, 'error-number-expected');
  const text = !number || tokens.takes(',') ? readText(parser) : undefined;
  return (state) => {
    const values = { ...(number && { number: number(state) }), ...(text && { text: text(state) }) };
    throw fault(text ? 'program-error' : 'program-error-number', values);
  };
}

function showMessage(parser: ExpressionParser): Effect {
  const text = readText(parser);
  return (state) => state.signal({ kind: 'message', text: text(state) });
}

const AFTER_FIRST_LIMIT: readonly FaultName[] = [
  'x-maximum-expected',
  'y-minimum-expected',
  'y-maximum-expected',
  'z-minimum-expected',
  'z-maximum-expected',
];

function defineArea(parser: ExpressionParser): Effect {
  const limits = [parser.value()];
  for (const missing of AFTER_FIRST_LIMIT) {
    parser.tokens.expect(',', missing);
    limits.push(parser.value());
  }
  return (state) => {
    const { units, origin } = state.modes;
    const corner = (side: 0 | 1): Point3 => {
      const on = (axis: 0 | 1 | 2): number =>
        origin[axis] + (limits[2 * axis + side]?.(state) ?? 0) * millimetresPer(units);
      return [on(AXIS.X), on(AXIS.Y), on(AXIS.Z)];
    };
    const [min, max] = [corner(0), corner(1)];
    if (min[0] > max[0] || min[1] > max[1] || min[2] > max[2]) throw fault('area-inside-out');
    state.signal({ kind: 'area', area: { min, max } });
  };
}
