import { RowError } from '#core/dialects/fagor/tables/sheet';

/** The error number and column with which a typed row is refused. */
export function faultOf(read: () => unknown): [code: string, column: number] | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof RowError) return [error.code, error.column];
    throw error;
  }
}
