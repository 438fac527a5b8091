import { fagorHeader } from '#core/dnc/tape/framing';
import { asComments, translate, type Translation } from '#core/dnc/translate/translate';
import { readHeader } from '#core/program/header';
import type { Simulation } from '#core/simulation/simulate';
import type { Spool } from './spool';

/** A translation as a program's lines. They are spooled, since its comments come first and are known last. */
export function translatedProgram(
  simulation: Simulation,
  spool: Spool,
): Translation & { readonly lines: Iterable<string> } {
  const { program } = simulation;
  const translation = spool.fill((store) =>
    translate(simulation, (text, line) => store.add({ text, line })),
  );
  const file = program.name.replace(/.*[\\/]/, '');
  function* lines(): Generator<string> {
    yield fagorHeader({ ...readHeader(program), attributes: 'MX' });
    yield* asComments([
      { key: 'translation:heading', values: { file } },
      ...translation.assumptions,
    ]);
    for (const { text } of spool.blocks()) yield text;
  }
  return { ...translation, lines: lines() };
}
