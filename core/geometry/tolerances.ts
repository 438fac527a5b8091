/** Lengths closer than this, in mm, differ only by floating-point noise. */
export const SAME_LENGTH = 1e-7;

/** Angles closer than this, in radians, differ only by floating-point noise. */
export const SAME_ANGLE = 1e-9;

/** A gap or overlap this small, in mm, comes from the rounding of a program's own numbers. */
export const PROGRAM_ROUNDING = 1e-3;

/** A control counts in steps of 0.0001 mm. Points within half a step on both axes are one to it. */
export const SAME_COUNT = 0.00005 * Math.SQRT2;
