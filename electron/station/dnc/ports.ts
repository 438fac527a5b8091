import { PRACTICE_PORT, type Profile } from '#core/dnc/profile';
import { Refusal } from '#core/messages/refusal';
import type { Line } from './line';
import { PracticePort } from './practice-line';
import { openSerialLine } from './serial-line';
import { isTcpPort, openTcpLine } from './tcp-line';

export type Purpose = 'sending' | 'receiving' | 'listening' | 'testing';

/** Opens ports of every kind, each for one machine at a time. */
export class Ports {
  private readonly users = new Map<string, string>();
  private readonly practice = new PracticePort();

  /** Closing the line frees the port, and never rejects. */
  async open(profile: Profile, purpose: Purpose, signal: AbortSignal): Promise<Line> {
    const { port, name } = profile;
    // COM3 is com3, and host names know no case either.
    const key = port.toLowerCase();
    const machine = this.users.get(key);
    if (machine !== undefined) throw new Refusal('dnc:port.taken', { port, machine });
    this.users.set(key, name);
    try {
      const line = await this.connect(profile, purpose, signal);
      const close = async (): Promise<void> => {
        await line.close().catch(() => undefined);
        this.users.delete(key);
      };
      return { ...line, close };
    } catch (error) {
      this.users.delete(key);
      throw error;
    }
  }

  private async connect(profile: Profile, purpose: Purpose, signal: AbortSignal): Promise<Line> {
    if (isTcpPort(profile.port)) return openTcpLine(profile, signal);
    if (profile.port !== PRACTICE_PORT) return openSerialLine(profile);
    if (purpose === 'testing') throw new Refusal('dnc:practice.noCable');
    return purpose === 'receiving'
      ? this.practice.openFromControl(profile)
      : this.practice.openToControl(profile);
  }
}
