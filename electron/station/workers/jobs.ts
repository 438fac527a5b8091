import type { RunStart } from '#core/simulation/simulate';
import { checkedTape, type TapeFormat } from '#core/dnc/tape';
import { previewToolpath } from '#core/simulation/preview';
import type { Toolpath } from '#core/simulation/toolpath';
import type { ProgramFolder } from '../storage/program-folder';

/** Work that grows with a program's length, and so must not delay CYCLE STOP or the serial line. */
export interface Jobs {
  preview: { input: { program: number; start: RunStart }; output: Toolpath };
  tape: { input: { program: number; format: TapeFormat }; output: Uint8Array };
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
  preview: ({ program, start }, programs) =>
    previewToolpath(programs.require(program), start, programs),
  tape: ({ program, format }, programs) => checkedTape(programs.require(program), format),
};

export function doJob<Name extends JobName>(
  { name, input }: JobOrder<Name>,
  programs: ProgramFolder,
): Jobs[Name]['output'] {
  return JOBS[name](input, programs);
}
