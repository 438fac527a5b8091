import { z } from 'zod';
import { AXIS_NAMES, positionOf } from '#core/geometry/axes';
import { UNITS } from '#core/geometry/units';
import type { Machine } from '#core/machine/machine';
import { axisNameSchema } from '#core/machine/schemas';
import { blankRow, type TableEntry, TOOL_SHAPES, withEntry } from '#core/machine/tables';
import { decodeText, toByteText } from '#core/program/decode';
import { errorDetail, readUserFile } from '#electron/station/files';
import { UsageError } from '../usage-error';
import { unrestrictedMachine } from './machine';

/** G54 to G59 are the first six rows of the zero offset table; G159Nn is row n. */
const OFFSET_NAME = /^G(5[4-9]|159N([1-9]|1\d|20))$/;

const setupSchema = z.strictObject({
  machine: z.literal('mill').optional(),
  units: z.enum(UNITS).default('mm'),
  axes: z.array(axisNameSchema).min(1).optional(),
  tools: z
    .record(
      z.string().regex(/^[1-9]\d{0,3}$/),
      z.strictObject({
        radius: z.number().default(0),
        length: z.number().default(0),
        shape: z.enum(TOOL_SHAPES).default('flat'),
      }),
    )
    .default({}),
  offsets: z
    .record(z.string().regex(OFFSET_NAME), z.partialRecord(axisNameSchema, z.number()))
    .default({}),
});

type Setup = z.infer<typeof setupSchema>;

export function readSetup(file: string): Machine {
  const parsed = setupSchema.safeParse(readJson(file));
  if (parsed.success) return machineOf(parsed.data);
  const problems = parsed.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new UsageError('cli:bad-setup', { file, detail: problems.join('; ') });
}

function readJson(file: string): unknown {
  const json = decodeText(toByteText(readUserFile(file)));
  try {
    return JSON.parse(json);
  } catch (error) {
    const detail = errorDetail(error);
    const position = /position (\d+)/.exec(detail)?.[1];
    if (position === undefined) throw new UsageError('cli:bad-setup', { file, detail });
    const line = json.slice(0, Number(position)).split(/\r\n?|\n/).length;
    throw new UsageError('cli:bad-setup', { file: `${file}:${line}`, detail });
  }
}

function machineOf({ units, axes, tools, offsets }: Setup): Machine {
  const { parameters, tables } = unrestrictedMachine(axes);
  const toolEntries = Object.entries(tools).flatMap(
    ([number, { shape, ...size }]): TableEntry[] => {
      const row = Number(number);
      return [
        { table: 'tools', row, value: { ...blankRow('tools', row), shape } },
        { table: 'toolOffsets', row, value: { ...blankRow('toolOffsets', row), ...size } },
      ];
    },
  );
  const offsetEntries = Object.entries(offsets).map(([name, offset]): TableEntry => ({
    table: 'zeroOffsets',
    row: name.includes('N') ? Number(name.slice('G159N'.length)) : Number(name.slice(1)) - 53,
    value: positionOf((axis) => offset[AXIS_NAMES[axis]] ?? 0),
  }));
  return {
    parameters: {
      ...parameters,
      general: { ...parameters.general, startsInInches: Number(units === 'inch') },
    },
    tables: [...toolEntries, ...offsetEntries].reduce(withEntry, tables),
  };
}
