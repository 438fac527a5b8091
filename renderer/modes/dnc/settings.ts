import {
  BAUD_RATES,
  DATA_BITS,
  END_CHARACTERS,
  FLOW_CONTROLS,
  LINE_ENDS,
  type LineSettings,
  PARITIES,
  STOP_BITS,
} from '#core/dnc/line-settings';
import { text } from '#core/messages/catalogue';

type SettingName = Exclude<keyof LineSettings, 'port'>;

export interface LineSetting {
  readonly name: SettingName;
  show(line: LineSettings): string;
  /** What the control's own serial-line parameter must be, to agree. */
  onControl(line: LineSettings): string;
  /** Goes round the setting's choices. */
  step(line: LineSettings, by: 1 | -1): LineSettings;
}

/** The choices are in the order in which the control numbers them. */
function setting<Name extends SettingName>(
  name: Name,
  parameter: string,
  choices: readonly LineSettings[Name][],
  show: (choice: LineSettings[Name]) => string = String,
): LineSetting {
  return {
    name,
    show: (line) => show(line[name]),
    onControl: (line) => `${parameter} = ${choices.indexOf(line[name])}`,
    step: (line, by) => ({
      ...line,
      [name]: choices.at((choices.indexOf(line[name]) + by) % choices.length),
    }),
  };
}

export const LINE_SETTINGS: readonly LineSetting[] = [
  setting('baudRate', 'P0 BAUDRATE', BAUD_RATES),
  setting('dataBits', 'P1 NBITSCHR', DATA_BITS),
  setting('parity', 'P2 PARITY', PARITIES, (parity) => text(`panel:line.parity.${parity}`)),
  setting('stopBits', 'P3 STOPBITS', STOP_BITS),
  setting('lineEnd', 'P8 EOLCHR', LINE_ENDS, (end) => text(`panel:line.lineEnd.${end}`)),
  setting('endCharacter', 'P9 EOFCHR', END_CHARACTERS, (end) => end.toUpperCase()),
  {
    ...setting('flowControl', 'P10', FLOW_CONTROLS, (flow) => text(`panel:line.flow.${flow}`)),
    onControl: ({ flowControl }) => `P10 XONXOFF = ${flowControl === 'xonxoff' ? 'ON' : 'OFF'}`,
  },
];
