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
  /** The control's serial-line parameter that must agree. */
  readonly parameter: string;
  show(line: LineSettings): string;
  /** Goes round the setting's choices. */
  step(line: LineSettings, by: 1 | -1): LineSettings;
}

function setting<Name extends SettingName>(
  name: Name,
  parameter: string,
  choices: readonly LineSettings[Name][],
  show: (choice: LineSettings[Name]) => string = String,
): LineSetting {
  return {
    name,
    parameter,
    show: (line) => show(line[name]),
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
  setting('flowControl', 'P10 XONXOFF', FLOW_CONTROLS, (flow) => text(`panel:line.flow.${flow}`)),
];
