import { text } from '#core/messages/catalogue';
import { listPorts } from '#electron/station/dnc/port-list';

export async function ports(): Promise<number> {
  const found = await listPorts();
  for (const { path, description } of found) console.log(`${path}\t${description}`.trimEnd());
  if (found.length === 0) console.error(text('dnc:ports.none'));
  return 0;
}
