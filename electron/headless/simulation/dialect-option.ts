import type { Dialect } from '#core/dialects/dialect';
import { DIALECTS } from '#core/dialects/dialects';
import { UsageError } from '../usage-error';

export function dialectNamed(name = 'fagor'): Dialect {
  const dialect = DIALECTS.find((candidate) => candidate.name === name);
  if (dialect) return dialect;
  const known = DIALECTS.map((candidate) => candidate.name).join(', ');
  throw new UsageError('cli:unknown-dialect', { name, known });
}
