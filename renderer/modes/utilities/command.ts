import type { Request } from '#core/control/protocol/station-protocol';
import { currentMenu, goUp } from '../../screen/navigation';
import type { Menu } from '../../screen/menu';
import { pointAtProgram } from '../../screen/program-cursor';
import { announce, attempt } from '../../screen/report';

/** A second ENTER, while a long file is being written, must not give the command again. */
const waiting = new WeakSet<Menu>();

/** Ends a command: on success it goes back, says `news`, and puts the cursor on the program. */
export async function carryOut(request: Request, news: string, program: number): Promise<void> {
  const menu = currentMenu();
  if (waiting.has(menu)) return;
  waiting.add(menu);
  const { ok } = await attempt(request);
  waiting.delete(menu);
  if (!ok) return;
  announce(news);
  if (currentMenu() !== menu) return;
  goUp();
  pointAtProgram(program);
}
