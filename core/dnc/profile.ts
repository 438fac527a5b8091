import { z } from 'zod';
import { DEFAULT_LINE, lineSettingsSchema } from './line-settings';

export const CONTROL_KINDS = ['fagor8055', 'fagor8050', 'sinumerik800', 'mefi', 'iso'] as const;
export type ControlKind = (typeof CONTROL_KINDS)[number];

export const ABORT_CHARACTERS = ['can', 'eot'] as const;

/** The port of the built-in practice control, which needs no cable. */
export const PRACTICE_PORT = 'PRACTICE';

/** The name under which the simulated 8055's own serial line goes. No real machine may have it. */
export const SIMULATED = 'SIMULATED';

export const machineNameSchema = z.string().trim().min(1).max(20);

export const profileSchema = lineSettingsSchema.extend({
  name: machineNameSchema,
  kind: z.enum(CONTROL_KINDS),
  abortCharacter: z.enum(ABORT_CHARACTERS),
  /** NUL characters before the program, as a tape has them. */
  leader: z.int().min(0).max(1000),
  /** Pauses for a control that has no handshake, in milliseconds. */
  lineDelay: z.int().min(0).max(10_000),
  characterDelay: z.int().min(0).max(1000),
  /** The silence that ends a reception which has begun. */
  idleSeconds: z.number().positive().max(3600),
  /** In bytes. At 0 it is not known. */
  freeMemory: z.int().min(0).max(1e9),
  highestLabel: z.int().min(1).max(99_999_999),
  stripsComments: z.boolean(),
  stripsSpaces: z.boolean(),
  /** `needed` keeps only the labels that something refers to. Both others number from 1. */
  labels: z.enum(['kept', 'needed', 'renumbered']),
  /** Whatever the control sends is stored, without being asked for. */
  isListening: z.boolean(),
});

/** A real control, and how to talk to it. Its port is a local one, `tcp://HOST:PORT`, or `PRACTICE_PORT`. */
export type Profile = Readonly<z.infer<typeof profileSchema>>;

const PLAIN = {
  ...DEFAULT_LINE,
  abortCharacter: 'can',
  leader: 0,
  lineDelay: 0,
  characterDelay: 0,
  idleSeconds: 10,
  freeMemory: 0,
  highestLabel: 9999,
  stripsComments: false,
  stripsSpaces: false,
  labels: 'kept',
  isListening: false,
} as const;

/** Starting points. The control's own parameters have the last word. */
const PRESETS: Readonly<Record<ControlKind, Omit<Profile, 'name' | 'kind'>>> = {
  fagor8055: { ...PLAIN, highestLabel: 99_999_999 },
  fagor8050: PLAIN,
  sinumerik800: { ...PLAIN, lineEnd: 'crlf', endCharacter: 'etx', leader: 40 },
  mefi: { ...PLAIN, lineEnd: 'crlf', endCharacter: 'none', leader: 10 },
  iso: { ...PLAIN, lineEnd: 'crlf', endCharacter: 'none', leader: 20 },
};

export function presetFor(kind: ControlKind, name: string): Profile {
  return { ...PRESETS[kind], name, kind };
}

/** Only these understand the blocks that a translation, MDI and jog produce. */
export function speaksFagor({ kind }: Pick<Profile, 'kind'>): boolean {
  return kind === 'fagor8055' || kind === 'fagor8050';
}
