import { onTestFinished } from 'vitest';
import type { Reply, Request, StationState } from '#core/control/protocol/station-protocol';
import { textOf } from '#core/messages/catalogue';
import type { DesktopServices } from '#electron/station/desktop-services';
import { installationAt } from '#electron/station/installation';
import { answerIn } from '#electron/station/replies';
import { Station } from '#electron/station/station';
import { folderWith, PROJECT_ROOT } from './folders';

/** A station with one panel connected. It needs a build, for its worker. */
export async function openStation(dataFolder = folderWith(), desktop?: Partial<DesktopServices>) {
  const station = await Station.open({
    dataFolder,
    installation: installationAt(PROJECT_ROOT),
    desktop: desktop as DesktopServices | undefined,
  });
  onTestFinished(() => station.close());
  const state = {} as StationState;
  station.connect((update) => Object.assign(state, update));
  return {
    station,
    state,
    dataFolder,
    /** The answer to a request that must succeed. */
    ask: async (request: Request) => answerIn(await station.request(request)),
    /** The words with which a request is refused. */
    refusalOf: async (request: unknown) => refusalIn(await station.request(request)),
    notices: () => state.notices.map(textOf),
  };
}

function refusalIn(reply: Reply<unknown>): string | undefined {
  return reply.ok ? undefined : textOf(reply.reason);
}
