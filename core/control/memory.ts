import { z } from 'zod';
import { initialModes } from '#core/dialects/fagor/modes';
import { type Position, ZERO } from '#core/geometry/axes';
import { MACHINE_ZERO, type Retained } from '#core/machine/conditions';
import type { Machine } from '#core/machine/machine';
import { axisNameSchema, positionSchema } from '#core/machine/schemas';
import { blankStatus } from '#core/machine/status';
import { ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { NO_ZONES, ZONE_RULES } from '#core/machine/zones';
import type { MachineState } from '#core/simulation/simulated-machine';
import { programNumberSchema } from './protocol/control-requests';
import type { BreakOff } from './run/break-off';

export const MDI_HISTORY_LENGTH = 10;

/** What the control still knows after it has been switched off. */
export interface Memory extends Omit<Retained, 'plcOffset'> {
  readonly parameters: Readonly<Record<number, number>>;
  readonly position: Position;
  readonly selectedProgram: number | null;
  readonly interruptedAt: BreakOff | null;
  readonly mdiHistory: readonly string[];
  readonly partCount: number;
  readonly timerSeconds: number;
}

export const BLANK_MEMORY: Memory = {
  partZero: MACHINE_ZERO,
  tool: 0,
  toolOffset: 0,
  zones: NO_ZONES,
  parameters: {},
  position: ZERO,
  selectedProgram: null,
  interruptedAt: null,
  mdiHistory: [],
  partCount: 0,
  timerSeconds: 0,
};

const offsetRow = z.int().min(0).max(ZERO_OFFSET_COUNT);

const zoneLimits = z.partialRecord(axisNameSchema, z.number());
const zoneSchema = z.strictObject({
  rule: z.enum(ZONE_RULES),
  lower: zoneLimits,
  upper: zoneLimits,
});

const partZeroSchema = z.strictObject({
  row: offsetRow,
  preset: positionSchema.nullable(),
  additiveRow: offsetRow,
});

const breakOffSchema = z.strictObject({
  file: z.string(),
  line: z.int().min(1),
  pass: z.int().min(1),
  part: z.int().min(0),
  outset: z.strictObject({
    firstLine: z.int().min(1).nullable(),
    partZero: partZeroSchema,
    position: positionSchema,
  }),
});

export const memorySchema: z.ZodType<Memory> = z.strictObject({
  partZero: partZeroSchema,
  tool: z.int().min(0),
  toolOffset: z.int().min(0),
  zones: z.array(zoneSchema).length(NO_ZONES.length),
  parameters: z.record(z.string().regex(/^\d+$/), z.number()),
  position: positionSchema,
  selectedProgram: programNumberSchema.nullable(),
  interruptedAt: breakOffSchema.nullable().default(null),
  mdiHistory: z.array(z.string()).max(MDI_HISTORY_LENGTH),
  partCount: z.int().min(0),
  timerSeconds: z.number().min(0),
});

/** The machine as it was left. */
export function stateFrom(setup: Machine, memory: Memory): MachineState {
  const { position, parameters, partCount, timerSeconds } = memory;
  return {
    setup,
    conditions: initialModes(setup, { ...memory, plcOffset: ZERO }),
    position,
    programmed: position,
    status: { ...blankStatus(), parameters, partCount, timerSeconds },
  };
}
