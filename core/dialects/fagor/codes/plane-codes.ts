import { AXIS, type Axis, AXIS_NAMES, maskOfAxes } from '#core/geometry/axes';
import { type Plane, samePlane, XY, YZ, ZX } from '#core/geometry/plane';
import { kindOf } from '#core/machine/machine';
import { fault } from '#core/program/fault';
import { type Modes, NEW_PLANE } from '../modes';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';
import { type GCode, type GCodes, modal, namedAxes, withAxes } from './g-code';

/** The codes that choose the working plane and the tool's axis. */
export const PLANE_CODES: GCodes = {
  15: {
    ...withAxes('bad-tool-axis'),
    apply: chooseToolAxis,
    isActive: (modes) => modes.isToolAxisChosen,
  },
  16: { ...modal('planeCode', 16), ...withAxes('bad-plane'), apply: choosePlane },
  17: mainPlane(17, XY, AXIS.Z),
  18: mainPlane(18, ZX, AXIS.Y),
  19: mainPlane(19, YZ, AXIS.X),
};

function mainPlane(code: Modes['planeCode'], plane: Plane, toolAxis: Axis): GCode {
  return {
    ...modal('planeCode', code),
    apply(state, block) {
      state.requireAxes(maskOfAxes([plane.abscissa, plane.ordinate]), () =>
        block.gCodes.column(code),
      );
      enter(state, code, plane, toolAxis);
    },
  };
}

/** A plane code cancels the rotation, the polar origin and the cycle, even if the plane stays. */
function enter(
  state: ProgramState,
  planeCode: Modes['planeCode'],
  wanted: Plane,
  toolAxis: Axis,
): void {
  const plane = samePlane(wanted, state.modes.plane) ? state.modes.plane : wanted;
  state.select({ ...NEW_PLANE, planeCode, plane, toolAxis });
}

function choosePlane(state: ProgramState, block: Block): void {
  const [abscissa, ordinate, third, extra] = namedAxes(state, block);
  if (abscissa === undefined || ordinate === undefined || extra !== undefined)
    throw fault('bad-plane');
  const positioning = [abscissa, ordinate].find(
    (axis) => kindOf(state.machine.parameters, axis).positionsOnly,
  );
  if (positioning !== undefined)
    throw fault('positioning-axis-in-contour', { axis: AXIS_NAMES[positioning] });
  // With no third axis named, the tool keeps its own unless that, or its parallel, is in the plane.
  const free = [state.modes.toolAxis, AXIS.Z, AXIS.Y, AXIS.X].find((axis) =>
    [abscissa, ordinate].every((taken) => taken !== axis && taken !== axis + AXIS.U),
  );
  enter(state, 16, { abscissa, ordinate }, third ?? free ?? AXIS.Z);
}

function chooseToolAxis(state: ProgramState, block: Block): void {
  const [toolAxis, extra] = namedAxes(state, block);
  if (toolAxis === undefined || extra !== undefined) throw fault('bad-tool-axis');
  // The cycle's planes lie on the old axis.
  const cycle = toolAxis === state.modes.toolAxis ? state.modes.cycle : null;
  state.select({ toolAxis, isToolAxisChosen: true, cycle });
}
