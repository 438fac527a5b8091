import type { Dialect } from '../dialect';
import { checkSyntax } from './check';
import { errorNumber } from './error-numbers';
import { FagorInterpreter } from './interpreter';

export const fagor: Dialect = {
  name: 'fagor',
  errorNumber,
  check: checkSyntax,
  interpret: (...parts) => new FagorInterpreter(...parts),
};
