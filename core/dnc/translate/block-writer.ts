import { AXIS, type Axis, AXIS_NAMES, isRotary } from '#core/geometry/axes';
import { type Plane, samePlane, XY, YZ, ZX } from '#core/geometry/plane';
import { unitOn, type Units } from '#core/geometry/units';

/** The groups of which one G code, or one F, stays in force. */
type Group = 'motion' | 'distance' | 'corners' | 'feedMode' | 'feed';

const MAIN_PLANES = [
  { code: 'G17', plane: XY, toolAxis: AXIS.Z },
  { code: 'G18', plane: ZX, toolAxis: AXIS.Y },
  { code: 'G19', plane: YZ, toolAxis: AXIS.X },
] as const;

/** With no idle zeros, no exponent, and no minus on a zero. */
export function decimal(value: number, decimals = 5): string {
  return (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace(/\.?0+$/, '');
}

/** A length or an angle in the units, rounded to what the control can tell apart. */
export function inUnits(value: number, axis: Axis, units: Units): number {
  const decimals = units === 'inch' && !isRotary(axis) ? 5 : 4;
  return Number((value / unitOn(axis, units)).toFixed(decimals));
}

/** Writes 8055 blocks, and remembers the modes that they have set, so as not to repeat them. */
export class BlockWriter {
  private readonly inForce = new Map<Group | 'units' | 'plane', string>();

  constructor(private readonly out: (block: string) => void) {}

  /** Empty words are left out. */
  write(...words: string[]): void {
    this.out(words.filter(Boolean).join(' '));
  }

  /** The word, or nothing if it is in force already. It must then go into the next block. */
  mode(group: Group, word: string): string {
    if (this.inForce.get(group) === word) return '';
    // G94 and G95 each have an F of their own.
    if (group === 'feedMode') this.inForce.delete('feed');
    this.inForce.set(group, word);
    return word;
  }

  useUnits(units: Units): void {
    if (this.inForce.get('units') === units) return;
    this.inForce.set('units', units).delete('feed');
    this.write(units === 'inch' ? 'G70' : 'G71');
  }

  /** The tool's length stays on its own axis, whichever plane an arc needs. */
  usePlane(plane: Plane, toolAxis: Axis): void {
    const name = `${plane.abscissa}${plane.ordinate}${toolAxis}`;
    if (this.inForce.get('plane') === name) return;
    this.inForce.set('plane', name);
    const main = MAIN_PLANES.find((candidate) => samePlane(candidate.plane, plane));
    this.write(main?.code ?? `G16 ${AXIS_NAMES[plane.abscissa]}${AXIS_NAMES[plane.ordinate]}`);
    if (main?.toolAxis !== toolAxis) this.write(`G15 ${AXIS_NAMES[toolAxis]}`);
  }

  forget(group: Group): void {
    this.inForce.delete(group);
  }

  /** For when the control may no longer have the modes that were written. */
  forgetModes(): void {
    this.inForce.clear();
  }
}
