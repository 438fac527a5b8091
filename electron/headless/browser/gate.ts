import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/**
 * Any web page, and any user of this computer, can reach a loopback port. Only a request that knows
 * this launch's token gets in. The token begins the path, so relative addresses carry it along.
 */
export class Gate {
  private readonly prefix = `/${randomBytes(24).toString('base64url')}/`;
  private readonly hosts: readonly string[];

  constructor(private readonly port: number) {
    this.hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  }

  get address(): string {
    return `http://${LOOPBACK}:${this.port}${this.prefix}`;
  }

  /** The path asked for, below the token. Undefined when the request must be turned away. */
  admit({ url = '', headers: { host = '', origin } }: IncomingMessage): string | undefined {
    // A foreign name that resolves to this computer (DNS rebinding) shows in Host.
    if (!this.hosts.includes(host)) return undefined;
    if (origin !== undefined && origin !== `http://${host}`) return undefined;
    const expected = Buffer.from(this.prefix);
    const given = Buffer.from(url).subarray(0, expected.length);
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
    return url.slice(expected.length).replace(/\?.*/, '');
  }
}
