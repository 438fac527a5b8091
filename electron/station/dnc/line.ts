import type { MonitorReading } from '#core/control/protocol/dnc-protocol';

export type ModemLines = MonitorReading['modemLines'];

/** An open connection to a control. Once it is lost, its methods reject. */
export interface Line {
  /** Resolves when the connection breaks, even if a write is hanging. */
  readonly lost: Promise<void>;
  /** What has arrived, as soon as there is any. After `seconds` it gives no bytes. */
  read(seconds: number): Promise<Uint8Array>;
  /** Resolves when the system has taken the bytes, which is before they have left. */
  write(bytes: Uint8Array): Promise<void>;
  /** Resolves when all that was written has left. Nothing can be written afterwards. */
  finish(): Promise<void>;
  /** Null where there are no such wires. */
  modemLines(): Promise<ModemLines>;
  setRequestToSend(isOn: boolean): Promise<void>;
  /** Drops what has not left yet. */
  discard(): Promise<void>;
  close(): Promise<void>;
}
