import { z } from 'zod';
import { AXIS_NAMES, type Position } from '#core/geometry/axes';
import { UNITS } from '#core/geometry/units';
import type { Machine, MachineImage, Values } from './machine';
import {
  AXIS_PARAMETERS,
  GENERAL_PARAMETERS,
  type LoadedParameters,
  type MachineParameters,
  type ParameterDefinition,
  SPINDLE_PARAMETERS,
} from './parameters';
import {
  CANCELLED,
  EMPTY_TABLES,
  type TableEdit,
  type TableEntry,
  type TableName,
  type Tables,
  TOOL_SHAPES,
  ZERO_OFFSET_COUNT,
} from './tables';

const length = z.number().min(-99_999.9999).max(99_999.9999);
const byte = z.int().min(0).max(255);

export const axisNameSchema = z.enum(AXIS_NAMES);

const n = z.number();
export const positionSchema: z.ZodType<Position> = z.tuple([n, n, n, n, n, n, n, n, n]);

const toolOffsetSchema = z.strictObject({
  radius: length,
  length,
  radiusWear: length,
  lengthWear: length,
});

const toolSchema = z.strictObject({
  offset: byte,
  family: byte,
  nominalLife: z.number().min(0).max(65_535),
  realLife: z.number().min(0),
  shape: z.enum(TOOL_SHAPES),
});

const pocketSchema = z.strictObject({ tool: z.int().min(CANCELLED).max(255) });

const fourDigits = z.int().min(0).max(9999);
const mFunctionSchema = z.strictObject({ subroutine: fourDigits, bits: byte });

const tableEntrySchema: z.ZodType<TableEntry> = z.discriminatedUnion('table', [
  z.strictObject({
    table: z.literal('zeroOffsets'),
    row: z.int().min(1).max(ZERO_OFFSET_COUNT),
    value: positionSchema,
  }),
  z.strictObject({ table: z.literal('toolOffsets'), row: byte.min(1), value: toolOffsetSchema }),
  z.strictObject({ table: z.literal('tools'), row: byte.min(1), value: toolSchema }),
  z.strictObject({ table: z.literal('magazine'), row: byte.min(1), value: pocketSchema }),
  z.strictObject({ table: z.literal('mFunctions'), row: fourDigits, value: mFunctionSchema }),
]);

export const tableEditSchema: z.ZodType<TableEdit> = z.union([
  tableEntrySchema,
  z.strictObject({
    table: z.literal(Object.keys(EMPTY_TABLES) as TableName[]),
    row: fourDigits,
    value: z.null(),
  }),
]);

/** A parameter that a stored file lacks takes its initial value, so new ones need no migration. */
function valuesSchema<Key extends string>(
  definitions: Readonly<Record<Key, ParameterDefinition>>,
): z.ZodType<Record<Key, number>> {
  const fields = Object.entries<ParameterDefinition>(definitions).map(
    ([key, { kind, least, most, initial }]) => {
      const number = kind === 'length' || kind === 'feed' ? z.number() : z.int();
      return [key, number.min(least).max(most).default(initial)] as const;
    },
  );
  const schema: z.ZodType = z.strictObject(Object.fromEntries(fields));
  return schema as z.ZodType<Record<Key, number>>;
}

export const parametersSchema: z.ZodType<MachineParameters> = z.strictObject({
  general: valuesSchema(GENERAL_PARAMETERS),
  axes: z.partialRecord(axisNameSchema, valuesSchema(AXIS_PARAMETERS)),
  spindle: valuesSchema(SPINDLE_PARAMETERS),
});

function rowsSchema<Row>(row: z.ZodType<Row>): z.ZodType<Record<number, Row>> {
  return z.record(z.string().regex(/^\d+$/), row).default({});
}

export const tablesSchema: z.ZodType<Tables> = z.strictObject({
  zeroOffsets: rowsSchema(positionSchema),
  toolOffsets: rowsSchema(toolOffsetSchema),
  tools: rowsSchema(toolSchema),
  magazine: rowsSchema(pocketSchema),
  mFunctions: rowsSchema(mFunctionSchema),
});

export const loadedSchema: z.ZodType<LoadedParameters> = z.record(
  z.string().regex(/^[A-Z]{3}$/),
  rowsSchema(
    z.strictObject({
      // It is written into files and down the line just as it stands here.
      text: z.string().regex(/^[ -~]+$/),
      units: z.enum(UNITS),
      held: z.number().nullable(),
    }),
  ),
);

export const machineSchema: z.ZodType<Machine> = z.strictObject({
  parameters: parametersSchema,
  tables: tablesSchema,
  loaded: loadedSchema.optional(),
});

export const arithmeticSchema: z.ZodType<Values> = rowsSchema(z.number());

const offsetRow = z.int().min(0).max(ZERO_OFFSET_COUNT);

export const imageSchema: z.ZodType<MachineImage> = z.strictObject({
  machine: machineSchema,
  values: arithmeticSchema,
  tool: fourDigits,
  partZero: z.strictObject({
    row: offsetRow,
    preset: positionSchema.nullable(),
    additiveRow: offsetRow,
  }),
});
