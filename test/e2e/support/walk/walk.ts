import type { Request } from '#core/control/protocol/station-protocol';
import { type MessageKey, text } from '#core/messages/catalogue';
import { effectCount, pause, settled } from './effects';
import { Proofreader } from './proofreader';
import * as panel from './screen';

export interface Guide {
  /** What to type before ENTER, by a prompt's label or a screen's hint. Elsewhere ENTER is never pressed. */
  readonly answers: Partial<Record<MessageKey, string>>;
  /** The labels of keys that have a reason to show nothing when the walk presses them. */
  readonly mayRest: readonly MessageKey[];
  /** The labels of keys that lead to the same menus as a neighbour, under another title. */
  readonly twins: readonly MessageKey[];
  /** Requests that could reach a port, or would change the tree under the walk. */
  readonly withheld: readonly Request['type'][];
  /** How often to look again before a key counts as dead. It may have a script to load. */
  readonly patience: number;
}

export interface Outcome {
  /** Each with the keys that lead to where it was first seen. */
  readonly faults: string[];
  /** The labels of the keys that were pressed. */
  readonly pressed: string[];
}

interface Step {
  /** The place where it is taken. */
  readonly from: string;
  readonly name: string;
  readonly keys: readonly string[];
}

interface Place {
  readonly id: string;
  readonly path: readonly Step[];
}

const MOST_ESCAPES = 3;
const MILLISECONDS_BETWEEN_LOOKS = 50;

/** Presses every softkey of every place that softkeys lead to, depth first. */
export class Walk {
  private readonly proofreader = new Proofreader();
  private readonly places = new Set<string>();
  private readonly faults = new Map<string, string>();
  private readonly pressed: string[] = [];
  private readonly read = new Set<string>();

  constructor(private readonly guide: Guide) {}

  async run(): Promise<Outcome> {
    for (const fault of this.proofreader.faultsIn(document.body)) this.note(fault, []);
    await this.arrive([]);
    const faults = [...this.faults].map(([fault, where]) => `${fault} at ${where}`);
    return { faults, pressed: this.pressed };
  }

  private async explore(place: Place): Promise<void> {
    const answer = this.answerHere();
    const positions = panel
      .softkeys()
      .flatMap((key, position) => (key instanceof HTMLButtonElement ? [position] : []));
    await panel.press('h', { ctrlKey: true });
    this.proofread([...place.path, { from: place.id, name: 'HELP', keys: [] }]);
    await panel.press('Escape');

    for (const position of positions) {
      if (await this.goTo(place)) await this.trySoftkey(place, position);
    }
    if (answer !== undefined && (await this.goTo(place))) {
      const step = { from: place.id, name: `${answer} ENTER`.trim(), keys: [...answer, 'Enter'] };
      await this.take(step);
      await this.arrive([...place.path, step]);
    }
  }

  private answerHere(): string | undefined {
    if (panel.isAsking()) return undefined;
    const cue = panel.promptLabel() ?? panel.hint();
    return Object.entries(this.guide.answers).find(([key]) => text(key as MessageKey) === cue)?.[1];
  }

  private async trySoftkey({ id, path }: Place, position: number): Promise<void> {
    const key = panel.softkeys()[position]!;
    const step = { from: id, name: key.textContent, keys: [`F${position + 1}`] };
    if (!step.name.trim()) this.note(`no label on ${step.keys.join()}`, path);
    // A choice that is already made, or was made by the last key, has nothing left to change.
    const mayRest =
      key.ariaPressed === 'true' ||
      step.name === path.at(-1)?.name ||
      this.guide.mayRest.some((name) => text(name) === step.name);
    const [picture, effects] = [panel.picture(), effectCount()];
    const hasActed = () =>
      mayRest || effectCount() > effects || panel.hasReport() || panel.picture() !== picture;

    await this.take(step);
    this.pressed.push(step.name);
    if (!(await this.comesTrue(hasActed)))
      this.note(`dead key ${step.name} in ${panel.place()}`, path);
    if (this.guide.twins.some((name) => text(name) === step.name)) this.proofread([...path, step]);
    else await this.arrive([...path, step]);
  }

  private async arrive(path: readonly Step[]): Promise<void> {
    this.proofread(path);
    const id = panel.place();
    if (this.places.has(id)) return;
    this.places.add(id);
    await this.explore({ id, path });
  }

  private proofread(path: readonly Step[]): void {
    const words = panel.screen().textContent.replace(/\d/g, '');
    if (this.read.has(words)) return;
    this.read.add(words);
    for (const fault of this.proofreader.faultsIn(panel.screen())) this.note(fault, path);
  }

  /** Backs out by ESC to a place on the way, which is quicker than beginning at the main menu. */
  private async goTo({ id, path }: Place): Promise<boolean> {
    const trail = [...path.map(({ from }) => from), id];
    const stepsDone = () => (panel.hasAlert() ? -1 : trail.indexOf(panel.place()));
    for (let n = 0; n < MOST_ESCAPES && stepsDone() < 0; n++) await panel.press('Escape');
    const done = stepsDone();
    if (done >= 0) for (const step of path.slice(done)) await this.take(step);
    if (panel.place() === id) return true;

    await panel.goToMainMenu();
    for (const step of path) await this.take(step);
    if (panel.place() !== id) this.note(`no way back to ${id}`, path);
    return panel.place() === id;
  }

  private async take({ keys }: Step): Promise<void> {
    for (const key of keys) {
      await (key === 'Enter' ? this.enter() : panel.press(key));
    }
  }

  private async enter(): Promise<void> {
    // A path may lead elsewhere the second time, and a question is never to be confirmed.
    if (panel.isAsking()) return;
    const before = panel.place();
    await panel.press('Enter');
    await this.comesTrue(() => panel.place() !== before || panel.hasRefusal());
  }

  private async comesTrue(condition: () => boolean): Promise<boolean> {
    for (let looks = 0; looks < this.guide.patience && !condition(); looks++) {
      await pause(MILLISECONDS_BETWEEN_LOOKS);
      await settled();
    }
    return condition();
  }

  private note(fault: string, path: readonly Step[]): void {
    if (!this.faults.has(fault)) this.faults.set(fault, this.describe(path));
  }

  private describe(path: readonly Step[]): string {
    return path.map(({ name }) => name).join(' › ') || 'the main menu';
  }
}
