import {
  BAUD_RATES,
  DATA_BITS,
  END_CHARACTERS,
  LINE_ENDS,
  PARITIES,
  STOP_BITS,
} from '#core/dnc/line-settings';
import { ABORT_CHARACTERS, type Profile } from '#core/dnc/profile';

/** One of a Fagor control's serial-line parameters, and the field of a profile that answers to it. */
export interface ControlParameter {
  readonly number: number;
  readonly name: string;
  readonly field: keyof Profile;
  /** As they are typed on the control. */
  readonly values: readonly string[];
  /** Undefined where the control has no value that agrees. */
  valueIn(profile: Profile): string | undefined;
  /** Takes one of `values`. */
  set(profile: Profile, value: string): Profile;
}

/** The choices are in the order in which the control numbers them. */
function numbered<Field extends keyof Profile>(
  number: number,
  name: string,
  field: Field,
  choices: readonly Profile[Field][],
): ControlParameter {
  const values = choices.map((_, index) => String(index));
  return {
    number,
    name,
    field,
    values,
    valueIn: (profile) => values[choices.indexOf(profile[field])],
    set: (profile, value) => ({ ...profile, [field]: choices[Number(value)] }),
  };
}

export const CONTROL_PARAMETERS: readonly ControlParameter[] = [
  numbered(0, 'BAUDRATE', 'baudRate', BAUD_RATES),
  numbered(1, 'NBITSCHR', 'dataBits', DATA_BITS),
  numbered(2, 'PARITY', 'parity', PARITIES),
  numbered(3, 'STOPBITS', 'stopBits', STOP_BITS),
  numbered(7, 'ABORTCHR', 'abortCharacter', ABORT_CHARACTERS),
  numbered(8, 'EOLCHR', 'lineEnd', LINE_ENDS),
  numbered(
    9,
    'EOFCHR',
    'endCharacter',
    END_CHARACTERS.filter((character) => character !== 'none'),
  ),
  {
    number: 10,
    name: 'XONXOFF',
    field: 'flowControl',
    values: ['ON', 'OFF'],
    valueIn: ({ flowControl }) => (flowControl === 'xonxoff' ? 'ON' : 'OFF'),
    set: (profile, value) => ({ ...profile, flowControl: value === 'ON' ? 'xonxoff' : 'none' }),
  },
];
