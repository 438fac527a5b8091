import { millimetresPer } from '#core/geometry/units';
import { rowOf } from '#core/machine/tables';
import { fault } from '#core/program/fault';
import type { ProgramState } from './state';
import type { Words } from './syntax/words';

/** Carries out a block's F, S, T and D. */
export function applyFunctions(words: Words, state: ProgramState): void {
  const feed = words.get('F');
  const speed = words.get('S');
  if (feed !== undefined) setFeed(state, feed);
  if (speed !== undefined) setSpeed(state, speed, words.column('S'));
  if (words.has('T') || words.has('D')) selectTool(state, words);
}

function setFeed(state: ProgramState, feed: number): void {
  const { feedMode, units } = state.modes;
  state.set(feedMode === 95 ? 'feedPerRevolution' : 'feedPerMinute', feed * millimetresPer(units));
}

function setSpeed(state: ProgramState, speed: number, column?: number): void {
  const limited = Math.min(speed, state.modes.speedLimit);
  const most = state.machine.parameters.spindle.maxSpeed;
  if (limited > most) throw fault('speed-too-high', { most }, column);
  state.changeSpindle({ speed: limited });
}

function selectTool(state: ProgramState, words: Words): void {
  const { parameters, tables } = state.machine;
  const { toolCount, toolOffsetCount } = parameters.general;
  const tool = words.get('T') ?? state.modes.tool;
  if (tool > toolCount) throw fault('tool-unknown', { tool, most: toolCount }, words.column('T'));
  const toolOffset = words.get('D') ?? rowOf(tables, 'tools', tool).offset;
  if (toolOffset > toolOffsetCount) {
    throw fault('offset-unknown', { toolOffset, most: toolOffsetCount }, words.column('D'));
  }
  state.select({ tool, toolOffset });
  if (words.has('T')) state.signal({ kind: 'settle' });
}
