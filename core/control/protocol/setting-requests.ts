import { z } from 'zod';
import {
  arithmeticSchema,
  imageSchema,
  loadedSchema,
  parametersSchema,
  tableEditSchema,
  tablesSchema,
} from '#core/machine/schemas';
import { request } from './request';

export const SETTING_REQUESTS = [
  request('editTables', { entries: z.array(tableEditSchema).max(1000) }),
  /** Sets some of the arithmetic parameters. */
  request('editValues', { values: arithmeticSchema }),
  request('replaceTables', { tables: tablesSchema, values: arithmeticSchema }),
  request('setParameters', { parameters: parametersSchema, loaded: loadedSchema.optional() }),
  /** Puts another machine in this one's place, as if just switched on. */
  request('replaceMachine', { image: imageSchema }),
] as const;
