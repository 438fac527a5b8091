import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lookup } from 'mrmime';

export interface PanelResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array<ArrayBuffer> | null;
}

/** Only what the build names its files. With no step that begins with a dot, none leads upward. */
const BUILT_FILE = /^(?:\w[\w.-]*\/)*\w[\w.-]*$/;

/** The page may load its own files and open its own socket, and nothing else. */
function securityHeaders(socketSource: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self'",
    `connect-src ${socketSource}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Security-Policy': policy.join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
}

/** Answers a request for one of the built renderer's files, on the desktop or to a browser. */
export async function panelFile(
  rendererFolder: string,
  path: string,
  socketSource = "'none'",
): Promise<PanelResponse> {
  const name = path === '' ? 'index.html' : path;
  const headers = securityHeaders(socketSource);
  const body = BUILT_FILE.test(name)
    ? await readFile(join(rendererFolder, name)).catch(() => null)
    : null;
  if (!body) return { status: 404, headers, body };
  const type = lookup(name) ?? 'application/octet-stream';
  return { status: 200, headers: { ...headers, 'Content-Type': type }, body };
}
