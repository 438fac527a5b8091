import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get, type IncomingMessage, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import type { StationState } from '#core/control/protocol/station-protocol';
import { decodeFrame, encodeFrame, type StationFrame } from '#core/control/protocol/wire';
import { panel8055 } from '../support/cli';
import { folderWith } from '../support/folders';

async function serve(data = folderWith()) {
  const server = panel8055('serve', '--data', data);
  return { ...server, data, url: new URL(await server.address()) };
}

async function fetchFrom(url: URL, options: RequestOptions = {}): Promise<IncomingMessage> {
  const [response] = await once(get(url, options), 'response');
  return response.resume();
}

function openSocket(url: URL, origin: string | undefined) {
  const socket = new WebSocket(new URL('link', url).href.replace('http', 'ws'), { origin });
  const state: Partial<StationState> = {};
  const replies = new Map<number, unknown>();
  socket.on('message', (data: Buffer) => {
    const frame = decodeFrame(data) as StationFrame;
    if ('update' in frame) Object.assign(state, frame.update);
    else replies.set(frame.id, frame.reply);
  });
  return { socket, state, replies, opened: once(socket, 'open') };
}

describe('panel8055 serve', () => {
  it('serves the page on loopback, under a strict policy', async () => {
    const { url } = await serve();
    const { statusCode, headers } = await fetchFrom(url);
    expect([url.hostname, statusCode]).toEqual(['127.0.0.1', 200]);
    expect(headers['content-security-policy']).toContain("default-src 'none'");
    expect(headers['content-security-policy']).not.toContain('unsafe');
  });

  it('turns away a request without its token, host or origin', async () => {
    const { url } = await serve();
    const wrongToken = url.pathname.replace(/[^/]/g, 'A');
    for (const options of [
      { path: '/' },
      { path: wrongToken },
      { headers: { host: `rebound.invalid:${url.port}` } },
      { headers: { origin: 'http://other.invalid' } },
    ]) {
      expect((await fetchFrom(url, options)).statusCode, JSON.stringify(options)).toBe(403);
    }
    for (const origin of ['http://other.invalid', 'null', undefined]) {
      await expect(openSocket(url, origin).opened).rejects.toThrow('403');
    }
    await expect(openSocket(new URL(wrongToken, url), url.origin).opened).rejects.toThrow('403');
  });

  it("serves nothing but the renderer's files", async () => {
    const { url } = await serve();
    for (const path of ['../../package.json', '%2e%2e/headless/cli.js', '..\\station', 'assets']) {
      expect((await fetchFrom(url, { path: url.pathname + path })).statusCode, path).toBe(404);
    }
  });

  it('carries requests, files and toolpaths over the socket', async () => {
    const { url } = await serve();
    const { socket, state, replies, opened } = openSocket(url, url.origin);
    await opened;
    const request = { type: 'importProgram', fileName: '77.nc', bytes: Buffer.from('G53 X-2.5') };
    socket.send(encodeFrame({ id: 1, request }));
    await expect.poll(() => replies.get(1)).toEqual({ ok: true, answer: { number: 77 } });
    socket.send(encodeFrame({ id: 2, request: { type: 'selectProgram', number: 77 } }));
    await expect.poll(() => state.preview?.program).toBe(77);
    expect(state.preview?.toolpath.points).toBeInstanceOf(Float32Array);
    expect(state.preview?.toolpath.points.at(-3)).toBe(-2.5);
    expect(state.preview?.toolpath.moveNumbers).toEqual(Uint32Array.of(1, 1));
  });

  it('closes a socket that sends nonsense, and carries on', async () => {
    const { url } = await serve();
    const { socket, opened } = openSocket(url, url.origin);
    await opened;
    socket.send('nonsense');
    expect((await once(socket, 'close'))[0]).toBe(1007);
    expect((await fetchFrom(url)).statusCode).toBe(200);
  });

  it('says when its port or its folder is taken', async () => {
    const { url, data } = await serve();
    expect(await panel8055('serve', '--data', data).ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use by another Panel 8055'),
    });
    const samePort = panel8055('serve', '--data', folderWith(), '--listen', url.port);
    expect(await samePort.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('EADDRINUSE'),
    });
  });

  it.skipIf(process.platform === 'win32')(
    'ends tidily, and has a new token next time',
    async () => {
      const { url, data, child, ended } = await serve();
      await openSocket(url, url.origin).opened;
      child.kill('SIGINT');
      expect((await ended).status).toBe(0);
      expect(existsSync(join(data, 'station.lock'))).toBe(false);
      expect((await serve(data)).url.pathname).not.toBe(url.pathname);
    },
  );
});
