import type { TableRequest } from '#core/control/protocol/table-protocol';
import type { Office } from '../office';

/** Meets the requests of TABLES and MACHINE PARAMETERS. */
export class TableDesk {
  constructor(private readonly office: Office) {}

  handle(request: TableRequest): unknown {
    throw new Error(`${request.type} is not built for ${this.office.dataFolder}`);
  }
}
