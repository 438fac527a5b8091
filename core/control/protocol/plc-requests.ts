import { z } from 'zod';
import { request } from './request';

/** A resource's name, such as `I5` or `R20`. */
const name = z.string().regex(/^[IOMRTC][1-9]\d{0,3}$/);

export const PLC_REQUESTS = [
  /** Sets `count` resources in a row, or else one. */
  request('setPlcValue', { name, value: z.int(), count: z.int().min(1).optional() }),
  /** Sets one bit of a register, and leaves the others as they are at that moment. */
  request('setPlcBit', { name, bit: z.int(), value: z.int() }),
] as const;
