import { useEffect } from 'react';
import { create } from 'zustand';
import { isResource, kindOf, LAST_RESOURCE, numberOf } from '#core/machine/plc-resources';
import type { ControlSnapshot } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { clampIndex, cursorKeys } from '../../screen/cursor';
import { createReading, usePolling } from '../../screen/reading';
import { attempt, refuse } from '../../screen/report';
import { station, useControl } from '../../station/station';
import type { PlcRequest } from './plc-command';

const POLL_MS = 200;
/** More rows than this would make every refresh slow. */
const MOST_ROWS = 600;
const KINDS = Object.keys(LAST_RESOURCE);

export const plcValues = createReading({ type: 'readPlc' });

export function usePlcValues(): Readonly<Record<string, number>> | undefined {
  usePolling(plcValues, POLL_MS);
  return plcValues.useAnswer();
}

interface Monitored {
  /** Once shown, a resource stays, so that its row does not vanish as it goes to 0. */
  readonly shown: readonly string[];
  /** A name rather than a row, because rows come and go while the operator reaches for a key. */
  readonly pointed: string | null;
}

const useMonitored = create<Monitored>(() => ({ shown: [], pointed: null }));

/** What the waiting program reads, as one string, which is the same object from state to state. */
function awaitedIn({ waitingFor, awaited }: ControlSnapshot): string {
  return waitingFor === 'plc' ? awaited.filter(isResource).join(' ') : '';
}

const namesIn = (joined: string): string[] => joined.split(' ').filter(Boolean);

function inPlcOrder(one: string, other: string): number {
  const byKind = KINDS.indexOf(kindOf(one)) - KINDS.indexOf(kindOf(other));
  return byKind || numberOf(one) - numberOf(other);
}

function rowsOf(awaited: string, shown: readonly string[]): string[] {
  return [...new Set([...namesIn(awaited), ...shown.toSorted(inPlcOrder)])];
}

const rows = (): string[] => rowsOf(awaitedIn(station().control), useMonitored.getState().shown);

/** Adds rows that the operator asked for, in place of the oldest if there is no room. */
export function show(names: readonly string[]): void {
  useMonitored.setState(({ shown }) => ({
    shown: [...new Set([...names, ...shown])].slice(0, MOST_ROWS),
    pointed: names[0],
  }));
}

function keepShown(names: readonly string[]): void {
  const { shown } = useMonitored.getState();
  const all = [...new Set([...shown, ...names])].slice(0, MOST_ROWS);
  if (all.length > shown.length) useMonitored.setState({ shown: all });
}

export function clearShown(): void {
  useMonitored.setState({ shown: [], pointed: null });
  keepShown(Object.keys(plcValues.answer() ?? {}));
}

export function pointAtResource(row: number): void {
  const names = rows();
  useMonitored.setState({ pointed: names[clampIndex(row, names.length)] ?? null });
}

function pointedRow(names = rows(), { pointed } = useMonitored.getState()): number {
  return Math.max(0, names.indexOf(pointed ?? ''));
}

export function pointedResource(): string | undefined {
  return rows()[pointedRow()];
}

export const RESOURCE_CURSOR_KEYS = cursorKeys((by) => pointAtResource(pointedRow() + by));

/** The rows of MONITORING: what a program waits for, and then all that is set or was asked for. */
export function useRows(values: object | undefined): {
  names: string[];
  awaited: string[];
  cursor: number;
} {
  const awaited = useControl(awaitedIn);
  const monitored = useMonitored();
  useEffect(() => keepShown(Object.keys(values ?? {})), [values]);
  useEffect(() => {
    if (awaited) show(namesIn(awaited));
  }, [awaited]);
  const names = rowsOf(awaited, monitored.shown);
  return { names, awaited: namesIn(awaited), cursor: pointedRow(names, monitored) };
}

/** Tells whether the value was set. A real control's PLC cannot be reached from here. */
export async function setResource(request: PlcRequest): Promise<boolean> {
  if (station().target) {
    refuse(text('service:plc.realTarget'));
    return false;
  }
  const { ok } = await attempt(request);
  await plcValues.refresh();
  return ok;
}
