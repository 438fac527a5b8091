import { z } from 'zod';
import { request } from './request';

export const PLC_REQUESTS = [
  /** The name is a resource's, such as `I5` or `R20`. */
  request('setPlcValue', { name: z.string().regex(/^[IOMRTC][1-9]\d{0,3}$/), value: z.int() }),
] as const;
