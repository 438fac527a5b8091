import { z } from 'zod';
import { request } from './request';

export const serviceRequestSchema = z.discriminatedUnion('type', [request('readSubroutines', {})]);

export type ServiceRequest = z.infer<typeof serviceRequestSchema>;

export interface ServiceAnswers {
  readSubroutines: null;
}
