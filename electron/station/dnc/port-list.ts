import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PortInfo } from '#core/control/protocol/dnc-protocol';
import { Refusal } from '#core/messages/refusal';
import { errorCode, errorDetail } from '../files';

const LINUX_TERMINALS = '/sys/class/tty';

export async function listPorts(): Promise<PortInfo[]> {
  try {
    const { SerialPort } = await import('serialport');
    return (await SerialPort.list()).map(({ path, manufacturer, pnpId }) => ({
      path,
      description: manufacturer ?? pnpId ?? '',
    }));
  } catch (error) {
    // The driver asks udevadm, which small Linux systems do without.
    if (process.platform === 'linux' && errorCode(error) === 'ENOENT') return kernelPorts();
    throw new Refusal('dnc:port.cannotList', { detail: errorDetail(error) });
  }
}

/** The terminals that have hardware behind them. The kernel also reserves UARTs of type 0. */
export function kernelPorts(terminals = LINUX_TERMINALS): PortInfo[] {
  const isFitted = (name: string): boolean => {
    const type = join(terminals, name, 'type');
    const isReserved = existsSync(type) && readFileSync(type, 'utf8').trim() === '0';
    return !isReserved && existsSync(join(terminals, name, 'device'));
  };
  const names = existsSync(terminals) ? readdirSync(terminals) : [];
  return names.filter(isFitted).map((name) => ({ path: `/dev/${name}`, description: '' }));
}
