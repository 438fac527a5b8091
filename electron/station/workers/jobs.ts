import type { RunStart } from '#core/simulation/simulate';
import { fagor } from '#core/dialects/fagor/fagor';
import { makeTape, type TapeOrder, type TapeReport } from '#core/dnc/tape/make-tape';
import { asMessage } from '#core/program/diagnostic';
import type { Message } from '#core/messages/catalogue';
import { encodeText } from '#core/program/decode';
import { programFileName } from '#core/program/library';
import { previewToolpath } from '#core/simulation/preview';
import type { Toolpath } from '#core/simulation/toolpath';
import { Refusal } from '#core/messages/refusal';
import { programFile } from '../dnc/tape/program-file';
import { Spool } from '../dnc/tape/spool';
import { translatedProgram } from '../dnc/tape/translated-program';
import { EDIT_JOBS, type EditJobs } from '../edit/edit-jobs';
import type { ProgramFolder } from '../storage/program-folder';

/** Work that grows with a program's length, and so must not delay CYCLE STOP or the serial line. */
export interface Jobs extends EditJobs {
  preview: { input: { program: number; start: RunStart }; output: Toolpath };
  /** `spool` is the folder of the spool to be filled. */
  tape: { input: { program: number; order: TapeOrder; spool: string }; output: TapeReport };
  translation: {
    input: { program: number; start: RunStart };
    output: { bytes: Uint8Array; assumptions: readonly Message[] };
  };
}
export type JobName = keyof Jobs;

export interface JobOrder<Name extends JobName = JobName> {
  readonly name: Name;
  readonly input: Jobs[Name]['input'];
  readonly programFolder: string;
}

const JOBS: {
  [Name in JobName]: (input: Jobs[Name]['input'], programs: ProgramFolder) => Jobs[Name]['output'];
} = {
  ...EDIT_JOBS,
  preview: ({ program, start }, programs) =>
    previewToolpath(programs.require(program), start, programs),
  tape({ program, order, spool }, programs) {
    if (!programs.has(program)) throw new Refusal('station:program.missing', { number: program });
    const source = programFile(programs.pathOf(program), programFileName(program));
    return new Spool(spool).fill((store) => makeTape(order, source, programs, store));
  },
  translation({ program, start }, programs) {
    const spool = new Spool();
    try {
      const simulation = { dialect: fagor, program: programs.require(program), start, programs };
      const { lines, assumptions, warnings } = translatedProgram(simulation, spool);
      const bytes = encodeText([...lines, ''].join('\n'));
      return { bytes, assumptions: [...assumptions, ...warnings.map(asMessage)] };
    } finally {
      spool.discard();
    }
  },
};

export function doJob<Name extends JobName>(
  { name, input }: JobOrder<Name>,
  programs: ProgramFolder,
): Jobs[Name]['output'] {
  return JOBS[name](input, programs);
}
