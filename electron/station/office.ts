import type { ControlRunner } from './control-runner';
import type { DesktopServices } from './desktop-services';
import type { DncDesk } from './dnc/dnc-desk';
import type { Installation } from './installation';
import type { PublishedState } from './published-state';
import type { DataFolder } from './storage/data-folder';
import type { Workers } from './workers/workers';

/** What a station shares with the desks that meet each mode's requests. */
export interface Office {
  readonly dataFolder: string;
  readonly installation: Installation;
  readonly desktop?: DesktopServices;
  readonly data: DataFolder;
  readonly state: PublishedState;
  readonly control: ControlRunner;
  readonly dnc: DncDesk;
  readonly workers: Workers;
  /** Has the directory up to date before the reply goes out. */
  changingPrograms<Result>(change: Promise<Result>): Promise<Result>;
  /** Has the station wait for this work when it closes. */
  onClose(work: () => void | Promise<void>): void;
}
