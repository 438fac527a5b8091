import {
  BAUD_RATES,
  DATA_BITS,
  END_CHARACTERS,
  FLOW_CONTROLS,
  LINE_ENDS,
  PARITIES,
  STOP_BITS,
} from '#core/dnc/line-settings';
import { ABORT_CHARACTERS, CONTROL_KINDS, type Profile, profileSchema } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';

type Field = keyof Profile;
type NumberField =
  'leader' | 'lineDelay' | 'characterDelay' | 'idleSeconds' | 'freeMemory' | 'highestLabel';

export interface ChoiceSetting {
  readonly kind: 'choice';
  show(profile: Profile): string;
  /** Goes round the setting's choices. */
  step(profile: Profile, by: 1 | -1): Profile;
}

export interface NumberSetting {
  readonly kind: 'number';
  readonly range: { readonly least: number; readonly most: number };
  show(profile: Profile): string;
  /** Undefined for anything but a number that the field can hold. */
  read(typed: string): Partial<Profile> | undefined;
}

export type Setting =
  | ChoiceSetting
  | NumberSetting
  | { readonly kind: 'name' | 'port'; show(profile: Profile): string };

function choice<Name extends Field>(
  field: Name,
  choices: readonly Profile[Name][],
  show: (choice: Profile[Name]) => string = String,
): ChoiceSetting {
  return {
    kind: 'choice',
    show: (profile) => show(profile[field]),
    step: (profile, by) => ({
      ...profile,
      [field]: choices.at((choices.indexOf(profile[field]) + by) % choices.length),
    }),
  };
}

function yesOrNo(field: 'stripsComments' | 'stripsSpaces' | 'isListening'): ChoiceSetting {
  return choice(field, [false, true], (isOn) => text(isOn ? 'panel:value.yes' : 'panel:value.no'));
}

function number(field: NumberField, unit?: 'milliseconds' | 'seconds' | 'bytes'): NumberSetting {
  const schema = profileSchema.shape[field];
  return {
    kind: 'number',
    range: { least: schema.minValue ?? 0, most: schema.maxValue ?? Infinity },
    show: ({ [field]: value }) => (unit ? text(`panel:value.${unit}`, { value }) : String(value)),
    read(typed) {
      const value = /^\s*[\d.]+\s*$/.test(typed) ? Number(typed) : NaN;
      return schema.safeParse(value).success ? { [field]: value } : undefined;
    },
  };
}

/** In the order of their rows. Typed so that a field without a row fails to compile. */
export const SETTINGS: Readonly<Record<Field, Setting>> = {
  port: { kind: 'port', show: ({ port }) => port || text('panel:dnc.noPort') },
  baudRate: choice('baudRate', BAUD_RATES),
  dataBits: choice('dataBits', DATA_BITS),
  parity: choice('parity', PARITIES, (parity) => text(`panel:value.${parity}`)),
  stopBits: choice('stopBits', STOP_BITS),
  abortCharacter: choice('abortCharacter', ABORT_CHARACTERS, (end) => text(`panel:value.${end}`)),
  lineEnd: choice('lineEnd', LINE_ENDS, (end) => text(`panel:value.${end}`)),
  endCharacter: choice('endCharacter', END_CHARACTERS, (end) => text(`panel:value.${end}`)),
  flowControl: choice('flowControl', FLOW_CONTROLS, (flow) => text(`panel:value.${flow}`)),
  leader: number('leader'),
  lineDelay: number('lineDelay', 'milliseconds'),
  characterDelay: number('characterDelay', 'milliseconds'),
  idleSeconds: number('idleSeconds', 'seconds'),
  freeMemory: number('freeMemory', 'bytes'),
  highestLabel: number('highestLabel'),
  stripsComments: yesOrNo('stripsComments'),
  stripsSpaces: yesOrNo('stripsSpaces'),
  labels: choice('labels', profileSchema.shape.labels.options, (way) => text(`panel:value.${way}`)),
  isListening: yesOrNo('isListening'),
  kind: choice('kind', CONTROL_KINDS, (kind) => text(`panel:control.${kind}`)),
  name: { kind: 'name', show: ({ name }) => name },
};

export const FIELDS = Object.keys(SETTINGS) as readonly Field[];
