import { SELECTOR_POSITIONS } from '#core/control/selector';
import { clampIndex } from '../screen/cursor';
import { send } from '../screen/report';
import { station } from '../station/station';

/** Turns can come faster than the snapshots that show them, so a run of turns counts for itself. */
const RUN_OF_TURNS_MS = 500;

let lastTurn = { position: 0, time: -Infinity };

function position(): number {
  const inRun = performance.now() - lastTurn.time < RUN_OF_TURNS_MS;
  return inRun ? lastTurn.position : station().control.selector;
}

export function turnSelectorTo(wanted: number): void {
  const next = clampIndex(wanted, SELECTOR_POSITIONS.length);
  if (next === position()) return;
  lastTurn = { position: next, time: performance.now() };
  send({ type: 'turnSelector', position: next });
}

export function turnSelectorBy(positions: number): void {
  turnSelectorTo(position() + positions);
}
