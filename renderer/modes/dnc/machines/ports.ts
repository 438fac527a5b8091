import { create } from 'zustand';
import type { PortInfo } from '#core/control/protocol/dnc-protocol';
import { PRACTICE_PORT, SIMULATED } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createCursor } from '../../../screen/cursor';
import { attempt } from '../../../screen/report';
import { station } from '../../../station/station';
import { machineNamed } from '../chosen-machine';

/** Null while they are being looked for. */
export const usePorts = create<readonly PortInfo[] | null>(() => null);

export const portCursor = createCursor(() => usePorts.getState()?.length ?? 0);

/** Lists the ports that a machine can have, with the cursor on the one that it has. */
export async function lookForPorts(machine: string): Promise<void> {
  usePorts.setState(null, true);
  const reply = await attempt({ type: 'listPorts' });
  const ports = reply.ok ? reply.answer.filter(({ path }) => path !== PRACTICE_PORT) : [];
  if (machine !== SIMULATED) {
    ports.push({ path: PRACTICE_PORT, description: text('panel:ports.practice') });
  }
  const present = machineNamed(station().dnc, machine)?.port;
  if (present && !ports.some(({ path }) => path === present)) {
    ports.push({ path: present, description: text('panel:ports.present') });
  }
  usePorts.setState(ports, true);
  portCursor.moveTo(ports.findIndex(({ path }) => path === present));
}
