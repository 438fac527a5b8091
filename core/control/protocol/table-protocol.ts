import { z } from 'zod';
import { request } from './request';

export const tableRequestSchema = z.discriminatedUnion('type', [request('readParameters', {})]);

export type TableRequest = z.infer<typeof tableRequestSchema>;

export interface TableAnswers {
  readParameters: null;
}
