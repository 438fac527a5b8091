import { z } from 'zod';

export const BAUD_RATES = [
  110, 150, 300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200,
] as const;
export const DATA_BITS = [7, 8] as const;
export const PARITIES = ['none', 'odd', 'even'] as const;
export const STOP_BITS = [1, 2] as const;
export const FLOW_CONTROLS = ['xonxoff', 'rtscts', 'none'] as const;
export const LINE_ENDS = ['lf', 'cr', 'lfcr', 'crlf'] as const;
export const END_CHARACTERS = ['eot', 'esc', 'sub', 'etx', 'none'] as const;

export const lineSettingsSchema = z.strictObject({
  /** Empty until the user picks one. */
  port: z.string().max(256),
  baudRate: z.literal(BAUD_RATES),
  dataBits: z.literal(DATA_BITS),
  parity: z.enum(PARITIES),
  stopBits: z.literal(STOP_BITS),
  flowControl: z.enum(FLOW_CONTROLS),
  lineEnd: z.enum(LINE_ENDS),
  endCharacter: z.enum(END_CHARACTERS),
});

export type LineSettings = Readonly<z.infer<typeof lineSettingsSchema>>;

export const DEFAULT_LINE: LineSettings = {
  port: '',
  baudRate: 9600,
  dataBits: 7,
  parity: 'even',
  stopBits: 2,
  flowControl: 'xonxoff',
  lineEnd: 'lf',
  endCharacter: 'eot',
};
