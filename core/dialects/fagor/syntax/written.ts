/** A value as a block may hold it: five decimals at most, and never an exponent. */
export function written(value: number): string {
  return (Number(value.toFixed(5)) + 0).toFixed(5).replace(/\.?0+$/, '');
}
