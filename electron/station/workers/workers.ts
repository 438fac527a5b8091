import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Reply } from '#core/control/protocol/station-protocol';
import { answerIn } from '../replies';
import type { JobName, JobOrder, Jobs } from './jobs';

/** Gives each job a thread of its own, so that even an endless one can be ended at once. */
export class Workers {
  constructor(
    private readonly script: string,
    private readonly programFolder: string,
  ) {}

  /** Resolves to undefined when aborted, and rejects with the job's refusal. */
  async run<Name extends JobName>(
    name: Name,
    input: Jobs[Name]['input'],
    signal: AbortSignal,
  ): Promise<Jobs[Name]['output'] | undefined> {
    const workerData: JobOrder<Name> = { name, input, programFolder: this.programFolder };
    const worker = new Worker(this.script, { workerData });
    try {
      const [reply] = (await once(worker, 'message', { signal })) as [Reply<Jobs[Name]['output']>];
      return signal.aborted ? undefined : answerIn(reply);
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      // An error from a job that nobody waits for any more must not end the process.
      void worker.on('error', () => undefined).terminate();
    }
  }
}
