import { create } from 'zustand';
import type { ProgramEntry, StationState } from '#core/control/protocol/station-protocol';
import { type Message, text, textOf } from '#core/messages/catalogue';
import { encodeText } from '#core/program/decode';
import type { Edit } from '#core/program/edited-file';
import { programName } from '../../screen/format';
import { announce, attempt, refuse } from '../../screen/report';
import { ask, connection, station } from '../../station/station';

/** What the station would say to a change. It has the last word, and knows of called programs too. */
export function protectionOf(
  number: number,
  { directory, control }: StationState,
): 'station:program.notModifiable' | 'station:program.inUse' | undefined {
  const entry = directory.find((candidate) => candidate.number === number);
  if (entry && !entry.attributes.includes('M')) return 'station:program.notModifiable';
  const isRunning = [control.selectedProgram, control.block?.program].includes(number);
  return control.job === 'program' && isRunning ? 'station:program.inUse' : undefined;
}

interface Listener {
  /** The station has refused a change, so that the text on the screen is no longer its draft. */
  readonly onOutOfStep: (reason: Message) => void;
  readonly onOutsideChange: () => void;
}

/** The panel's end of a session on a draft. */
export class DraftLink {
  /** Whether there are changes that the stored program lacks. */
  readonly useIsChanged = create(() => false);
  private isOver = false;
  private edits = 0;
  private entry: ProgramEntry | undefined;

  constructor(
    private readonly number: number,
    readonly session: string,
    private readonly listener: Listener,
  ) {
    this.entry = this.listedEntry();
  }

  get isChanged(): boolean {
    return this.useIsChanged.getState();
  }

  /** Says why not, if the program may not be changed now. */
  mayChange(): boolean {
    const obstacle = this.obstacle();
    if (obstacle) refuse(textOf({ key: obstacle, values: { number: this.number } }));
    return !obstacle;
  }

  async send(edit: Edit): Promise<void> {
    this.edits++;
    this.useIsChanged.setState(true, true);
    const json = encodeText(JSON.stringify(edit));
    const reply = await ask({ type: 'editChange', session: this.session, edit: json });
    if (reply.ok || this.isOver) return;
    this.isOver = true;
    this.listener.onOutOfStep(reply.reason);
  }

  async store({ overrules } = { overrules: false }): Promise<boolean> {
    const { edits } = this;
    const reply = await attempt({ type: 'editStore', session: this.session, overrules });
    if (reply.ok) {
      this.useIsChanged.setState(edits !== this.edits, true);
      const program = programName(this.number);
      tell([{ key: 'edit:report.stored', values: { program } }, ...reply.answer.news]);
    } else if (reply.reason.key === 'edit:store.changedOutside') this.listener.onOutsideChange();
    return reply.ok;
  }

  async revert(): Promise<readonly Message[] | undefined> {
    this.isOver = true;
    this.useIsChanged.setState(false, true);
    const reply = await attempt({ type: 'editRevert', session: this.session });
    return reply.ok ? reply.answer.news : undefined;
  }

  /** Tells whether all changes have been stored. */
  async close(): Promise<boolean> {
    this.isOver = true;
    const reply = await ask({ type: 'editClose', session: this.session });
    if (!reply.ok && this.isChanged) refuse(text('edit:draft.unsaved', { number: this.number }));
    return reply.ok;
  }

  /** The directory shows that the file has been written. Only the station can tell by whom. */
  watchFile(): void {
    const [before, entry] = [this.entry, this.listedEntry()];
    if (before?.modified === entry?.modified && before?.size === entry?.size) return;
    this.entry = entry;
    void ask({ type: 'editCompare', session: this.session }).then((reply) => {
      const isLatest = !this.isOver && this.entry === entry;
      if (isLatest && reply.ok && reply.answer.isChangedOutside) this.listener.onOutsideChange();
    });
  }

  private obstacle(): Message['key'] | undefined {
    if (connection() !== 'connected') return 'station:request.notConnected';
    return this.isOver ? 'edit:session.ended' : protectionOf(this.number, station());
  }

  private listedEntry(): ProgramEntry | undefined {
    return station().directory.find(({ number }) => number === this.number);
  }
}

export function tell(news: readonly Message[]): void {
  if (news.length > 0) announce(news.map(textOf).join(' '));
}
