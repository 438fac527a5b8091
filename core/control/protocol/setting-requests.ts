import { z } from 'zod';
import { parametersSchema, tableEditSchema } from '#core/machine/schemas';
import { request } from './request';

export const SETTING_REQUESTS = [
  request('editTables', { entries: z.array(tableEditSchema).max(1000) }),
  request('setParameters', { parameters: parametersSchema }),
] as const;
