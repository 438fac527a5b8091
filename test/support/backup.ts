import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeUnless } from './prerequisite';

/** A WinDNC backup of a real router. It has no licence, so it is not part of the project. */
export const REAL_BACKUP = join(import.meta.dirname, '../../../shared/real/router-backup');

export function describeWithRealBackup(name: string, suite: () => void): void {
  const missing = `${REAL_BACKUP} is not there.`;
  describeUnless(!existsSync(REAL_BACKUP) && missing, name, suite);
}

export const realFiles = () =>
  readdirSync(REAL_BACKUP).map((name) => ({
    name,
    bytes: new Uint8Array(readFileSync(join(REAL_BACKUP, name))),
  }));

export const named = (name: string, text: string) => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export const filesOf = (folder: Record<string, string>) =>
  Object.entries(folder).map(([name, text]) => named(name, text));

/** A made-up inch machine, whose U axis is the other side of X's gantry. T2 is in its spindle. */
export const SMALL_BACKUP = {
  MPG: 'P0 01\nP1 04\nP2 02\nP3 03\nP8 1\nP19 00007\nP23 003\nP24 003\nP27 003\nP28 YES\n',
  MX1: 'P5 40.00000\nP6 - 1.00000\nP7 0.200000\nP23 00468\n',
  MX2: 'P2 1\n',
  MX3: 'P5 20.00000\nP6 - 1.00000\n',
  MX4: 'P5 1.00000\nP6 - 12.00000\n',
  MX5: 'P5 9.00000\n',
  MPS: 'P2 12000\n',
  ORG: 'G54 X 10.00000 Y 2.00000 Z- 1.00000\n',
  TO: 'D001 R 0.12500 L- 4.00000\n',
  TLF: 'T0001 D001 F007\n',
  TMZ: 'P001 T0001\nP002 T\nP003 T0003\n',
  AUM: 'M0006 S0050 00000000\nM0040 S0051 00000000\nM???? S0000 00000000\n',
  GUP: 'P150 - 2.5\n',
  '000001.PIM': '%PLATE,MX,\nT1\nM06\nG54\nG43 G0 X1 Y1 Z0\nM30\n',
  '000900.PIM':
    '%CHANGER,MX,\n(SUB 50)\nM71\n(P151=P150*2+PLCR7)\n(IF P160 EQ P151 P152=1)\n(RET)\n',
  'notes.doc': 'Oil on Fridays',
};
