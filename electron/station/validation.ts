import type { z } from 'zod';

/** Where a value first departs from its schema, and how. */
export function firstIssue({ issues: [issue] }: z.ZodError): string {
  return [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ');
}
