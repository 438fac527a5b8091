import { z } from 'zod';
import { request } from './request';

export const editRequestSchema = z.discriminatedUnion('type', [request('readDrafts', {})]);

export type EditRequest = z.infer<typeof editRequestSchema>;

export interface EditAnswers {
  readDrafts: null;
}
