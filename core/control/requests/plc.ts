import type { Handlers } from './handlers';

export const PLC_HANDLERS = {
  setPlcValue({ machine }, { name, value }) {
    machine.status.registers[name] = value;
  },
} satisfies Partial<Handlers>;
