import type { ToolChoice } from '#core/machine/conditions';
import { isWornOut, pocketOf, sisterOf } from '#core/machine/magazine';
import { rowOf } from '#core/machine/tables';
import { fault } from '#core/program/fault';
import { callSubroutine } from '../flow/calls';
import type { Work } from '../flow/flow';
import type { ProgramState } from '../state';
import type { Block } from '../syntax/block';

/** Whether the tool has life left is known only once the machine has caught up. */
export function needsToolLife({ words }: Block, { machine }: ProgramState): boolean {
  const tool = words.get('T');
  return tool !== undefined && rowOf(machine.tables, 'tools', tool).nominalLife > 0;
}

/** Carries out a block's T and D. */
export function selectTool(block: Block, state: ProgramState): void {
  const { words } = block;
  const { toolSubroutine, toolOffsetCount } = state.machine.parameters.general;
  const asked = words.get('T');
  const tool =
    asked === undefined
      ? state.modes.tool
      : state.recall(() => usableTool(state, asked, words.column('T')));
  // The program's D belongs to the worn tool, not to the sister that stands in for it.
  const given = asked === undefined || tool === asked ? words.get('D') : undefined;
  const toolOffset = given ?? rowOf(state.machine.tables, 'tools', tool).offset;
  if (toolOffset > toolOffsetCount) {
    throw fault('offset-unknown', { toolOffset, most: toolOffsetCount }, words.column('D'));
  }

  if (asked === undefined) state.select({ toolOffset, radiusOverride: null });
  else if (toolSubroutine === 0 || state.flow.isInside('T')) fetch(state, { tool, toolOffset });
  else if (!block.holdsOnly('TD')) throw fault('tool-not-alone', {}, words.column('T'));
  else state.flow.schedule(fetchBySubroutine(state, { tool, toolOffset }, toolSubroutine));
}

/** M06. Unless the machine is a machining centre, T has changed the tool already. */
export function changeTool(state: ProgramState): void {
  const { nextTool, tool: old } = state.modes;
  state.signal({ kind: 'settle' });
  if (!nextTool) return;
  // The old tool goes where the new one came from, which for T0 is any empty pocket.
  const row = pocketOf(state.machine, nextTool.tool);
  if (state.machine.parameters.general.isMagazineRandom && nextTool.tool !== old) {
    const isLoose = old !== 0 && pocketOf(state.machine, old) === undefined;
    if (row !== undefined)
      state.enter({ table: 'magazine', row, value: { tool: isLoose ? old : 0 } });
    else if (isLoose) throw fault('magazine-full', { tool: old });
  }
  mount(state, nextTool);
}

function usableTool(state: ProgramState, asked: number, column: number | undefined): number {
  const { machine } = state;
  const { toolCount, pocketCount } = machine.parameters.general;
  if (asked > toolCount) throw fault('tool-unknown', { tool: asked, most: toolCount }, column);
  const tool = isWornOut(rowOf(machine.tables, 'tools', asked)) ? sisterOf(machine, asked) : asked;
  if (tool === undefined) throw fault('no-sister-tool', { tool: asked }, column);
  if (tool !== asked) state.warn({ name: 'sister-tool', values: { asked, tool }, column }, 'note');
  const isAtHand = tool === 0 || tool === state.modes.tool || pocketCount === 0;
  if (!isAtHand && pocketOf(machine, tool) === undefined)
    throw fault('tool-not-in-magazine', { tool }, column);
  return tool;
}

function* fetchBySubroutine(state: ProgramState, choice: ToolChoice, subroutine: number): Work {
  state.toolBeingFetched = choice.tool;
  yield* callSubroutine(state, subroutine, 'T');
  fetch(state, choice);
}

function fetch(state: ProgramState, choice: ToolChoice): void {
  const { changesToolOnM06, isChangerCyclic } = state.machine.parameters.general;
  const { nextTool } = state.modes;
  state.signal({ kind: 'settle' });
  if (!changesToolOnM06) mount(state, choice);
  else if (nextTool && nextTool.tool !== choice.tool && isChangerCyclic) {
    throw fault('tool-still-waiting', { tool: nextTool.tool });
  } else state.set('nextTool', choice);
}

function mount(state: ProgramState, choice: ToolChoice): void {
  const { parameters, tables } = state.machine;
  const tool = rowOf(tables, 'tools', choice.tool);
  state.select({ ...choice, radiusOverride: null, nextTool: null });
  if (parameters.general.countsLifeInUses && tool.nominalLife > 0) {
    state.enter({
      table: 'tools',
      row: choice.tool,
      value: { ...tool, realLife: tool.realLife + 1 },
    });
  }
}
