import type { MachineImage } from '#core/machine/machine';
import type { Message } from '#core/messages/catalogue';
import type { TableText } from './table-text';

/** What a table's file came to. */
export interface Loading {
  readonly image: MachineImage;
  /** How many rows were taken. */
  readonly count: number;
  /** What was not taken as it stood, and why. */
  readonly notes: readonly Message[];
}

/** How one table is read from its file and written to it. */
export interface Format {
  /** Rows that the file lacks stay as they are. Throws a `Refusal` at the first faulty row. */
  read(file: TableText, image: MachineImage): Loading;
  write(image: MachineImage): string[];
}
