import type { ServiceRequest } from '#core/control/protocol/service-protocol';
import type { Office } from '../office';

/** Meets the requests of UTILITIES, STATUS, PLC and DIAGNOSIS. */
export class ServiceDesk {
  constructor(private readonly office: Office) {}

  handle(request: ServiceRequest): unknown {
    throw new Error(`${request.type} is not built for ${this.office.dataFolder}`);
  }
}
