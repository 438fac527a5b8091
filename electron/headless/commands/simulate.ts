import { isMove } from '#core/path/actions';
import { Bounds } from '#core/simulation/bounds';
import { simulate as run } from '#core/simulation/simulate';
import { MoveList } from '../simulation/move-list';
import { printJson, printText } from '../simulation/report';
import { simulationOf, type SimulationOptions } from '../simulation/simulation';

export interface SimulateOptions extends SimulationOptions {
  readonly json?: boolean;
  readonly moves?: boolean;
}

export async function simulate(files: string[], options: SimulateOptions): Promise<number> {
  const simulation = await simulationOf(files, options);
  const { start, dialect } = simulation;
  const bounds = new Bounds(start.position);
  const moves = options.moves ? new MoveList(start.setup.parameters) : undefined;
  const outcome = run(simulation, (step) => {
    if (isMove(step)) bounds.add(step);
    moves?.add(step);
  });

  await (options.json ? printJson : printText)({
    ...outcome,
    dialect: dialect.name,
    bounds,
    moves,
  });
  return outcome.diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}
