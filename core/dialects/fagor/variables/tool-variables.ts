import { pocketOf } from '#core/machine/magazine';
import { rowOf, type Tool, type ToolOffset } from '#core/machine/tables';
import { fault } from '#core/program/fault';
import { FIVE_DIGITS } from '../syntax/numbers';
import {
  type Access,
  indexWithin,
  unitOf,
  type Variable,
  type Variables,
  wholeWithin,
  within,
} from './variable';

/** What TMZP reads for a tool that is in no pocket. */
const [IN_SPINDLE, NOT_FOUND, WAITING] = [0, -1, -2];

export const TOOL_VARIABLES: Variables = {
  TOOL: { read: ({ modes }) => modes.tool },
  TOD: { read: ({ modes }) => modes.toolOffset },
  NXTOOL: { read: ({ modes }) => modes.nextTool?.tool ?? 0 },
  NXTOD: { read: ({ modes }) => modes.nextTool?.toolOffset ?? 0 },
  NBTOOL: { read: ({ state }) => state.toolBeingFetched },
  HTOR: {
    read(access) {
      const { modes, state } = access;
      const inTable = rowOf(state.machine.tables, 'toolOffsets', modes.toolOffset).radius;
      return (modes.radiusOverride ?? inTable) / unitOf(access);
    },
    write: (access, value) => access.state.select({ radiusOverride: lengthFrom(access, value) }),
  },
  TOR: offsetField('radius'),
  TOL: offsetField('length'),
  TOI: offsetField('radiusWear'),
  TOK: offsetField('lengthWear'),
  TLFD: toolField('offset', 255),
  TLFF: toolField('family', 255),
  TLFN: toolField('nominalLife', 65_535),
  TLFR: toolField('realLife', 9_999_999),
  TMZP: { index: 'required', read: placeOfTool },
  TMZT: { index: 'required', read: toolInPocket, write: fillPocket },
};

export function lengthFrom(access: Access, value: number): number {
  const most = Math.floor(FIVE_DIGITS / unitOf(access)) - 1;
  return within(access, value, -most, most) * unitOf(access);
}

function offsetField(field: keyof ToolOffset): Variable {
  const rowAt = (access: Access): [number, ToolOffset] => {
    const { parameters, tables } = access.state.machine;
    const row = indexWithin(access, 1, parameters.general.toolOffsetCount);
    return [row, rowOf(tables, 'toolOffsets', row)];
  };
  return {
    index: 'required',
    read: (access) => rowAt(access)[1][field] / unitOf(access),
    write(access, value) {
      const [row, offset] = rowAt(access);
      access.state.enter({
        table: 'toolOffsets',
        row,
        value: { ...offset, [field]: lengthFrom(access, value) },
      });
    },
  };
}

function toolNumber(access: Access): number {
  return indexWithin(access, 1, access.state.machine.parameters.general.toolCount);
}

/** The machine writes the life that a tool has used into the same row, so any change waits. */
function toolField(field: Exclude<keyof Tool, 'shape'>, most: number): Variable {
  // A real life in time is read in hundredths of a minute.
  const scale = ({ state }: Access): number =>
    field === 'realLife' && !state.machine.parameters.general.countsLifeInUses ? 100 : 1;
  const toolAt = (access: Access): Tool =>
    rowOf(access.state.machine.tables, 'tools', toolNumber(access));
  return {
    index: 'required',
    waits: field === 'realLife' ? true : 'toWrite',
    read: (access) => Math.round(toolAt(access)[field] * scale(access)),
    write(access, value) {
      const tool = {
        ...toolAt(access),
        [field]: wholeWithin(access, value, 0, most) / scale(access),
      };
      access.state.enter({ table: 'tools', row: toolNumber(access), value: tool });
    },
  };
}

function placeOfTool(access: Access): number {
  const tool = toolNumber(access);
  if (tool === access.modes.tool) return IN_SPINDLE;
  if (tool === access.modes.nextTool?.tool) return WAITING;
  return pocketOf(access.state.machine, tool) ?? NOT_FOUND;
}

function pocketNumber(access: Access): number {
  return indexWithin(access, 1, access.state.machine.parameters.general.pocketCount);
}

/** The pocket kept for the tool in the spindle reads as empty. */
function toolInPocket(access: Access): number {
  const { tool } = rowOf(access.state.machine.tables, 'magazine', pocketNumber(access));
  return tool === access.modes.tool ? 0 : tool;
}

function fillPocket(access: Access, value: number): void {
  const { state, modes } = access;
  const tool = wholeWithin(
    access,
    value,
    0,
    Math.min(255, state.machine.parameters.general.toolCount),
  );
  if (tool !== 0 && (tool === modes.tool || tool === modes.nextTool?.tool))
    throw fault('tool-in-use', { tool });
  const row = pocketNumber(access);
  const old = tool === 0 ? undefined : pocketOf(state.machine, tool);
  if (old !== undefined) state.enter({ table: 'magazine', row: old, value: { tool: 0 } });
  state.enter({ table: 'magazine', row, value: { tool } });
}
