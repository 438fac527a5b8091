import { isDeepStrictEqual } from 'node:util';
import type { StationState } from '#core/control/protocol/station-protocol';
import type { RunStart } from '#core/simulation/simulate';
import type { PublishedState } from './published-state';
import { reasonFor } from './replies';
import type { Workers } from './workers/workers';

interface Subject {
  readonly program: number;
  readonly start: RunStart;
  /** Any program may be called from the one shown, so a change to any file counts. */
  readonly directory: StationState['directory'];
}

/** Keeps the drawn path in step with the selected program. A newer preview ends an older one. */
export class Previewer {
  private subject: Subject | undefined;
  private job = new AbortController();

  constructor(
    private readonly workers: Workers,
    private readonly state: PublishedState,
  ) {}

  show(subject: Subject | undefined): void {
    if (isDeepStrictEqual(subject, this.subject)) return;
    this.stop();
    if (subject?.program !== this.subject?.program) this.state.publish({ preview: null });
    this.subject = subject;
    if (!subject) return;

    const { program, start } = subject;
    this.job = new AbortController();
    this.workers.run('preview', { program, start }, this.job.signal).then(
      (toolpath) => {
        if (toolpath) this.state.publish({ preview: { program, toolpath } });
      },
      (error: unknown) => {
        this.state.publish({ preview: null });
        this.state.addNotice(reasonFor(error));
      },
    );
  }

  stop(): void {
    this.job.abort();
  }
}
