import type { Dialect } from './dialect';
import { fagor } from './fagor/fagor';

export const DIALECTS: readonly Dialect[] = [fagor];
