import type { ControlRequest } from '#core/control/protocol/control-requests';
import type { LiveTables } from '#core/control/protocol/table-protocol';
import type { TableFile } from '#core/dialects/fagor/tables/files/names';
import type { Sheet, SheetRow } from '#core/dialects/fagor/tables/sheet';
import type { Units } from '#core/geometry/units';
import type { Machine } from '#core/machine/machine';
import type { Column } from '../../screen/widgets/RowList';

/** What a table is drawn from. */
export interface Showing extends LiveTables {
  readonly machine: Machine;
  readonly units: Units;
}

/** A table that is worked with the table keys: one of TABLES, or of MACHINE PARAMETERS. */
export interface SheetSource<Edit> {
  readonly title: string;
  readonly hint: string;
  readonly file: TableFile;
  /** Which row of softkeys it has. */
  readonly keys: 'table' | 'parameters' | 'mFunctions' | 'viewOnly';
  /** What a row is, for the key that begins its name. */
  readonly row: { readonly label: string; readonly letter: string };
  sheet(showing: Showing): Sheet<Edit>;
  columns(sheet: Sheet<Edit>): Column[];
  /** Without this, a row shows its name and its values. */
  cells?(row: SheetRow, index: number, showing: Showing): string[];
  /** A row above the others, which the cursor cannot reach. */
  topRow?(showing: Showing): string[];
  footnote?(showing: Showing): string | undefined;
  request(edit: Edit): ControlRequest;
}
