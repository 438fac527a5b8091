import type { EditRequest } from '#core/control/protocol/edit-protocol';
import type { Office } from '../office';

/** Meets the requests of EDIT. */
export class EditDesk {
  constructor(private readonly office: Office) {}

  handle(request: EditRequest): unknown {
    throw new Error(`${request.type} is not built for ${this.office.dataFolder}`);
  }
}
