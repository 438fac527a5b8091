import type { ControlRequest } from '#core/control/protocol/control-requests';
import type { Sheet, SheetRow } from '#core/dialects/fagor/tables/sheet';
import type { Units } from '#core/geometry/units';
import type { Machine } from '#core/machine/machine';
import type { Column } from '../../screen/widgets/RowList';

/** A table that is worked with the table keys: one of TABLES, or of MACHINE PARAMETERS. */
export interface SheetSource<Edit> {
  readonly title: string;
  readonly hint: string;
  sheet(machine: Machine, units: Units): Sheet<Edit>;
  columns(sheet: Sheet<Edit>): Column[];
  /** Without this, a row shows its name and its values. */
  cells?(row: SheetRow, index: number): string[];
  request(edit: Edit): ControlRequest;
}
