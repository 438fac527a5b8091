import { SAME_LENGTH } from '#core/geometry/tolerances';

/** How a distance is taken in passes. */
export interface Stepping {
  readonly size: number;
  /** All passes are alike and no larger than `size`. Otherwise the last takes what is left. */
  readonly isEven: boolean;
}

/** How far has been covered after each pass. There is always one, and the last is the whole. */
export function* passesOver(distance: number, { size, isEven }: Stepping): Generator<number> {
  const count = Math.ceil((distance - SAME_LENGTH) / size);
  for (let pass = 1; pass < count; pass++) yield pass * (isEven ? distance / count : size);
  yield distance;
}
