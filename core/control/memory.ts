import { z } from 'zod';
import { type Position, ZERO } from '#core/geometry/axes';
import { NOTHING_RETAINED, type Retained } from '#core/machine/conditions';
import { positionSchema } from '#core/machine/schemas';
import { ZERO_OFFSET_COUNT } from '#core/machine/tables';
import { programNumberSchema } from './protocol/control-requests';

export const MDI_HISTORY_LENGTH = 10;

/** What the control still knows after it has been switched off. */
export interface Memory extends Retained {
  readonly position: Position;
  readonly selectedProgram: number | null;
  readonly mdiHistory: readonly string[];
  readonly partCount: number;
  readonly timerSeconds: number;
}

export const BLANK_MEMORY: Memory = {
  ...NOTHING_RETAINED,
  position: ZERO,
  selectedProgram: null,
  mdiHistory: [],
  partCount: 0,
  timerSeconds: 0,
};

const offsetRow = z.int().min(0).max(ZERO_OFFSET_COUNT);

export const memorySchema: z.ZodType<Memory> = z.strictObject({
  partZero: z.strictObject({
    row: offsetRow,
    preset: positionSchema.nullable(),
    additiveRow: offsetRow,
  }),
  tool: z.int().min(0),
  toolOffset: z.int().min(0),
  position: positionSchema,
  selectedProgram: programNumberSchema.nullable(),
  mdiHistory: z.array(z.string()).max(MDI_HISTORY_LENGTH),
  partCount: z.int().min(0),
  timerSeconds: z.number().min(0),
});
