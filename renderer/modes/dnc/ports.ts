import { create } from 'zustand';
import type { PortInfo } from '#core/control/protocol/station-protocol';
import { createCursor } from '../../screen/cursor';
import { attempt } from '../../screen/report';
import { station } from '../../station/station';

export const usePorts = create<readonly PortInfo[]>(() => []);

export const portCursor = createCursor(() => usePorts.getState().length);

export async function lookForPorts(): Promise<void> {
  const reply = await attempt({ type: 'listPorts' });
  if (!reply.ok) return;
  usePorts.setState(reply.answer, true);
  portCursor.moveTo(reply.answer.findIndex(({ path }) => path === station().line.port));
}
