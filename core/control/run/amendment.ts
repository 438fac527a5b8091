import type { Amendment } from '#core/dialects/run-record';
import type { ToolChoice } from '#core/machine/conditions';
import type { TableEdit, TableName, Tables } from '#core/machine/tables';
import type { SimulatedMachine } from '#core/simulation/simulated-machine';

/** What the operator can change during an interruption that bears on the rest of the run. */
export interface Settings {
  readonly tables: Tables;
  readonly parameters: Readonly<Record<number, number>>;
  readonly tool: ToolChoice;
}

export function settingsOf({ setup, status, conditions }: SimulatedMachine): Settings {
  const { tool, toolOffset } = conditions;
  return { tables: setup.tables, parameters: { ...status.parameters }, tool: { tool, toolOffset } };
}

export function isSameTool(one: ToolChoice, other: ToolChoice): boolean {
  return one.tool === other.tool && one.toolOffset === other.toolOffset;
}

/** `wanted` is the program's tool. After a search it may not be the one that was in the spindle. */
export function amendmentBetween(
  before: Settings,
  now: Settings,
  wanted: ToolChoice,
  lastBlock: number,
): Amendment {
  const oldTool = { tool: wanted.tool, toolOffset: wanted.toolOffset };
  const parameters = Object.fromEntries(
    changedKeys(before.parameters, now.parameters).map((number) => [
      number,
      now.parameters[number] ?? 0,
    ]),
  );
  return {
    lastBlock,
    rows: changedRows(before.tables, now.tables),
    parameters,
    oldTool,
    newTool: isSameTool(before.tool, now.tool) ? oldTool : now.tool,
  };
}

export function changesNothing({ rows, parameters, oldTool, newTool }: Amendment): boolean {
  return rows.length === 0 && Object.keys(parameters).length === 0 && isSameTool(oldTool, newTool);
}

function changedKeys(
  before: Readonly<Record<number, unknown>>,
  now: Readonly<Record<number, unknown>>,
): number[] {
  return Object.keys({ ...before, ...now })
    .map(Number)
    .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(now[key]));
}

function changedRows(before: Tables, now: Tables): TableEdit[] {
  return (Object.keys(now) as TableName[])
    .filter((table) => before[table] !== now[table])
    .flatMap((table) =>
      changedKeys(before[table], now[table]).map(
        (row) => ({ table, row, value: now[table][row] ?? null }) as TableEdit,
      ),
    );
}
