import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { profileFrom } from '#electron/headless/line-options';
import { EOT, XOFF } from '../../support/pty';
import { panel8055 } from '../support/cli';
import { folderWith } from '../support/folders';
import { cable, describeWithPty, LONG_PROGRAM } from '../support/serial';

describe('the command line', () => {
  it.each([
    [[], 'Usage'],
    [['mill'], 'unknown command'],
    [['simulate'], 'file'],
    [['simulate', 'a.PIM', '--max-jumps', 'many'], 'whole number'],
    [['send', 'a.PIM'], '--port'],
    [['send', 'a.PIM', '--port', 'none', '--baud', '9601'], '9600'],
    [['send', 'a.PIM', '--port', 'none', '--format', '7X2'], '7E2'],
    [['drip', 'a.PIM', '--port', 'none', '--pass', '2'], '--from-line'],
    [['serve', '--listen', '65536'], '65535'],
  ])('ends %j with status 2', async (args, words) => {
    expect(await panel8055(...args).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  });

  it('shows help with status 0', async () => {
    expect(await panel8055('send', '--help').ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--baud'),
    });
  });

  it('names a missing file, with status 1', async () => {
    const file = join(folderWith(), 'absent.PIM');
    expect(await panel8055('send', file, '--port', 'none').ended).toMatchObject({
      status: 1,
      stderr: `${file}: there is no such file or folder.\n`,
    });
  });

  it('lists ports', async () => {
    expect((await panel8055('ports').ended).status).toBe(0);
  });

  it.each([
    ['7E2', { dataBits: 7, parity: 'even', stopBits: 2 }],
    ['8n1', { dataBits: 8, parity: 'none', stopBits: 1 }],
    ['7O1', { dataBits: 7, parity: 'odd', stopBits: 1 }],
  ])('reads the format %s', (format, expected) => {
    expect(profileFrom({ port: 'COM1', format })).toMatchObject(expected);
  });
});

describeWithPty('panel8055 send', () => {
  function send(program: string, ...flags: string[]) {
    const control = cable();
    const file = join(folderWith({ 'part.nc': program }), 'part.nc');
    return { control, file, ...panel8055('send', file, '--port', control.path, ...flags) };
  }

  it('sends a cleaned program in the chosen format', async () => {
    const { control, ended } = send('g0 x1\n\nm30\n%', '--eol', 'crlf', '--eof', 'esc');
    expect(await control.untilEnd('\x1b')).toBe('%,MX,\r\nG0 X1\r\nM30\r\n\x1b');
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining('20 bytes') });
  });

  it('names the faulty line, and sends nothing', async () => {
    const { control, ended, file } = send('G0 X1\nG1 X1 ?');
    const { status, stderr } = await ended;
    expect([status, control.collect()]).toEqual([1, '']);
    expect(stderr).toContain(`${file}:2:7: error`);
  });

  it.each([
    ['Ctrl+C', 'Aborted after'],
    ["the control's abort character", 'broke off'],
  ])('ends with status 1 on %s', async (cause, words) => {
    const { control, child, ended } = send(LONG_PROGRAM);
    await control.until((received) => received.length > 50);
    control.write(XOFF);
    if (cause === 'Ctrl+C') child.kill('SIGINT');
    else control.write('\x18');
    expect(await ended).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(words) });
    expect(control.received).not.toContain(EOT);
  });
});

describe('panel8055 translate', () => {
  const translate = (program: string) =>
    panel8055('translate', join(folderWith({ 'part.nc': program }), 'part.nc')).ended;

  it('prints a program whose comments say what was assumed', async () => {
    const { status, stdout } = await translate(
      '%LOOP,MX,\nN1 G91 XP100\n(P100=2)\n(RPT N1,N1)\nM30',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^%LOOP,MX,\n; TRANSLATED FROM PART.NC[^]*; ASSUMED: P100 IS 0 AT LINE 2[^]*\nX2\nM30\n$/,
    );
  });

  it('prints no part of a program that it must refuse', async () => {
    expect(await translate('G0 X1\n(P1=PLCR1)')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/part.nc:2:1: error not-translatable: PLCR belongs to the PLC/),
    });
  });
});

describeWithPty('panel8055 drip', () => {
  function restart(...flags: string[]) {
    const control = cable();
    const file = join(folderWith({ 'part.nc': 'G0 X1 Y2 Z9\nG1 Z-1 F50\nX7\nM30' }), 'part.nc');
    return {
      control,
      ...panel8055('drip', file, '--port', control.path, '--from-line', '3', ...flags),
    };
  }

  it("shows a restart's preamble, and sends nothing unless it is confirmed", async () => {
    const { control, ended } = restart();
    expect(await ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/G01 Z-1 F50[^]*--yes/),
    });
    expect(control.collect()).toBe('');
  });

  it('restarts with --yes', async () => {
    const { control, ended } = restart('--yes');
    expect(await control.untilEnd()).toContain(`G00 Z9\nX1 Y2\nG01 Z-1 F50\nX7\nM30\n${EOT}`);
    expect((await ended).status).toBe(0);
  });
});
