import { AXIS, copyPosition, type Position, ZERO } from '#core/geometry/axes';
import { MACHINE_ZERO } from '#core/machine/conditions';
import { axisParameters, blankMachine, type Machine } from '#core/machine/machine';
import type { AxisParameters } from '#core/machine/parameters';
import { blankRow, EMPTY_TABLES, type ToolShape } from '#core/machine/tables';
import { BLANK_MEMORY, type Memory } from './memory';

/** The tools that the sample programs call for, from T1 on: shape, diameter and length. */
const TOOLS: readonly (readonly [ToolShape, number, number])[] = [
  ['flat', 10, 85],
  ['flat', 6, 72],
  ['ball', 6, 78],
  ['drill', 6.8, 110],
  ['tap', 8, 96],
  ['chamfer', 10, 64],
  ['flat', 40, 55],
];

const { parameters } = blankMachine(['X', 'Y', 'Z']);

function travel(lowerLimit: number, upperLimit: number): AxisParameters {
  return { ...axisParameters(parameters, AXIS.X), lowerLimit, upperLimit };
}

function point(x: number, y: number, z: number): Position {
  return Object.assign(copyPosition(ZERO), [x, y, z]);
}

/** A three-axis mill whose home is over the middle of the table, with the head fully up. */
export const FIRST_MACHINE: Machine = {
  parameters: {
    ...parameters,
    axes: { X: travel(-500, 500), Y: travel(-300, 300), Z: travel(-450, 0) },
  },
  tables: {
    ...EMPTY_TABLES,
    zeroOffsets: { 1: point(-60, -40, -220), 2: point(100, -40, -220) },
    toolOffsets: Object.fromEntries(
      TOOLS.map(([, diameter, length], index) => [
        index + 1,
        { ...blankRow('toolOffsets', index + 1), radius: diameter / 2, length },
      ]),
    ),
    tools: Object.fromEntries(
      TOOLS.map(([shape], index) => [index + 1, { ...blankRow('tools', index + 1), shape }]),
    ),
  },
};

export const FIRST_MEMORY: Memory = {
  ...BLANK_MEMORY,
  partZero: { ...MACHINE_ZERO, row: 1 },
  selectedProgram: 1,
};
