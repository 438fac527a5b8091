import type { DncRequest, TransferPlan } from '#core/control/protocol/dnc-protocol';
import type { Profile } from '#core/dnc/profile';
import type { TapeReport } from '#core/dnc/tape/make-tape';
import { secondsToSend } from '#core/dnc/tape/framing';
import { Refusal } from '#core/messages/refusal';
import type { RunStart } from '#core/simulation/simulate';
import type { Workers } from '../../workers/workers';
import { Spool } from './spool';
import { SpooledTape } from './spooled-tape';

type Preparation = Extract<DncRequest, { type: 'prepareTransfer' }>;

export interface ReadyTape {
  readonly kind: Preparation['kind'];
  readonly program: number;
  readonly tape: SpooledTape;
}

interface Plan {
  readonly ticket: number;
  readonly request: Preparation;
  readonly profile: Profile;
  readonly spool: Spool;
  readonly making: AbortController;
  report?: TapeReport;
}

/** The tapes that wait for the operator's word: at most one for each machine. */
export class Plans {
  private readonly byMachine = new Map<string, Plan>();
  private lastTicket = 0;

  constructor(private readonly workers: Workers) {}

  async prepare(request: Preparation, profile: Profile, start: RunStart): Promise<TransferPlan> {
    const { number: program, kind, restart } = request;
    this.drop(profile.name);
    const plan: Plan = {
      ticket: ++this.lastTicket,
      request,
      profile,
      spool: new Spool(),
      making: new AbortController(),
    };
    this.byMachine.set(profile.name, plan);
    const input = { program, order: { kind, profile, restart, start }, spool: plan.spool.folder };
    try {
      plan.report = await this.workers.run('tape', input, plan.making.signal);
    } finally {
      if (!plan.report) plan.spool.discard();
    }
    if (!plan.report) throw new Refusal('translation:tape.stale');
    const { totalBytes, isTranslated, warnings, assumptions, preamble } = plan.report;
    const seconds = secondsToSend(plan.report, profile);
    return {
      ticket: plan.ticket,
      totalBytes,
      seconds,
      isTranslated,
      warnings,
      assumptions,
      preamble,
    };
  }

  /** A tape made under other settings than the machine now has is of no use. */
  take(profile: Profile, ticket: number): ReadyTape {
    const plan = this.byMachine.get(profile.name);
    if (
      plan?.ticket !== ticket ||
      !plan.report ||
      JSON.stringify(plan.profile) !== JSON.stringify(profile)
    ) {
      throw new Refusal('translation:tape.stale');
    }
    this.byMachine.delete(profile.name);
    const { kind, number: program } = plan.request;
    return { kind, program, tape: new SpooledTape(plan.spool, plan.report) };
  }

  close(): void {
    for (const machine of [...this.byMachine.keys()]) this.drop(machine);
  }

  private drop(machine: string): void {
    const plan = this.byMachine.get(machine);
    this.byMachine.delete(machine);
    plan?.making.abort();
    plan?.spool.discard();
  }
}
