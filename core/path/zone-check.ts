import { AXES, AXIS_NAMES, type Position } from '#core/geometry/axes';
import { SAME_LENGTH } from '#core/geometry/tolerances';
import type { Travel } from '#core/machine/machine';
import { spanOf } from '#core/machine/zones';
import { faultAt } from '#core/program/fault';
import { chordCount } from './chords';
import { extentOn } from './extent';
import { type Move, positionAt } from './moves';

const CHORD_TOLERANCE = 0.001;

/** Refuses a move that takes the tool into a no-entry zone or out of a no-exit one. */
export function checkZones(move: Move): void {
  const { conditions } = move.source;
  for (const [index, zone] of conditions.zones.entries()) {
    if (zone.rule === 'off') continue;
    const spans = AXES.map((axis) => spanOf(zone, axis, conditions));
    if (zone.rule === 'noExit') checkStaysWithin(move, spans, index + 1);
    else if (enters(move, spans)) throw faultAt(move.source, 'zone-entered', { zone: index + 1 });
  }
}

function checkStaysWithin(move: Move, spans: readonly Travel[], zone: number): void {
  for (const axis of AXES) {
    const start = move.from[axis];
    const { least = -Infinity, most = Infinity } = spans[axis] ?? {};
    const reach =
      move.kind === 'arc' ? extentOn(move, axis) : { least: move.to[axis], most: move.to[axis] };
    // A tool that is outside already may come back.
    const isOut =
      reach.most > Math.max(most, start) + SAME_LENGTH ||
      reach.least < Math.min(least, start) - SAME_LENGTH;
    if (isOut) throw faultAt(move.source, 'zone-left', { zone, axis: AXIS_NAMES[axis] });
  }
}

/** A tool that is inside already may leave, but not stop inside. */
function enters(move: Move, spans: readonly Travel[]): boolean {
  if (crosses(move.from, move.from, spans)) return crosses(move.to, move.to, spans);
  const chords = move.kind === 'arc' ? chordCount(move, CHORD_TOLERANCE) : 1;
  for (let chord = 0; chord < chords; chord++) {
    const [from, to] = [positionAt(move, chord / chords), positionAt(move, (chord + 1) / chords)];
    if (crosses(from, to, spans)) return true;
  }
  return false;
}

/** A line meets a box if the stretches of it that lie within each axis's span overlap. */
function crosses(from: Position, to: Position, spans: readonly Travel[]): boolean {
  let [first, last] = [0, 1];
  for (const axis of AXES) {
    const { least = -Infinity, most = Infinity } = spans[axis] ?? {};
    const travel = to[axis] - from[axis];
    const [low, high] = [least + SAME_LENGTH - from[axis], most - SAME_LENGTH - from[axis]];
    if (travel === 0) {
      if (low >= 0 || high <= 0) return false;
    } else {
      first = Math.max(first, (travel > 0 ? low : high) / travel);
      last = Math.min(last, (travel > 0 ? high : low) / travel);
    }
  }
  return first <= last;
}
