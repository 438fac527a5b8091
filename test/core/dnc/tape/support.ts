import { presetFor } from '#core/dnc/profile';
import { makeTape } from '#core/dnc/tape/make-tape';
import { textOf } from '#core/messages/catalogue';
import { libraryOf } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import { coldStart } from '#core/simulation/simulate';
import { machineWith } from '../../../support/programs';

/** All that would go down the wire. The options are those of a profile, and the `use` of the tape. */
export function made(content, { use = 'send', kind = 'fagor8055', restart, ...settings } = {}) {
  const program = new ProgramText('part.nc', content);
  const source = {
    name: program.name,
    whole: () => program,
    *pieces() {
      yield program;
    },
  };
  const blocks = [];
  const profile = { ...presetFor(kind, 'MILL'), ...settings };
  const report = makeTape(
    { kind: use, profile, restart, start: coldStart(machineWith()) },
    source,
    libraryOf([]),
    {
      add: ({ text }) => blocks.push(text),
      clear: () => blocks.splice(0),
    },
  );
  const { opening, lineEnd, closing } = report.framing;
  const wire = opening + blocks.map((block) => block + lineEnd).join('') + closing;
  return { ...report, blocks, wire, warnings: report.warnings.map(textOf) };
}

export const tape = (content, options) => made(content, options).wire;
