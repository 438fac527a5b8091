import type { ReactNode } from 'react';
import type { PortInfo } from '#core/control/protocol/dnc-protocol';
import { PRACTICE_PORT, type Profile } from '#core/dnc/profile';
import { text } from '#core/messages/catalogue';
import { createReading, usePolling } from '../../screen/reading';
import { useStation } from '../../station/station';
import { NotePage, Notes } from '../dnc/Notes';

/** Often enough to see an adapter appear as it is plugged in. */
const PORT_POLL_MS = 3000;

const configuration = createReading({ type: 'readConfiguration' });
const ports = createReading({ type: 'listPorts' });

export function SoftwareScreen(): ReactNode {
  const found = configuration.useAnswer();
  const excuse = configuration.useExcuse();
  const isDesktop = useStation(({ host }) => host.desktop);
  if (!found) return <NotePage headline={excuse ?? ''} />;
  return (
    <NotePage headline={text('service:diagnosis.version', { version: found.appVersion })}>
      <Notes
        heading={text('service:diagnosis.follows')}
        notes={[text('service:diagnosis.model')]}
      />
      <Notes
        heading={text('service:diagnosis.runsOn')}
        notes={[
          text(isDesktop ? 'service:diagnosis.desktop' : 'service:diagnosis.browser'),
          ...found.runtimes.map(({ name, version }) => `${name} ${version}`),
          found.system,
        ]}
      />
      <Notes heading={text('service:diagnosis.dataFolder')} notes={[found.dataFolder]} />
    </NotePage>
  );
}

function portLine({ path, description }: PortInfo): string {
  return description ? `${path}: ${description}` : path;
}

function machineLine({ name, port }: Profile): string {
  return port ? `${name}: ${port}` : text('service:diagnosis.noPort', { machine: name });
}

export function HardwareScreen(): ReactNode {
  const freeBytes = configuration.useAnswer()?.freeBytes ?? null;
  usePolling(ports, PORT_POLL_MS);
  const found = (ports.useAnswer() ?? []).filter(({ path }) => path !== PRACTICE_PORT);
  const noPorts = ports.useExcuse() ?? text('service:diagnosis.noPorts');
  const machines = useStation(({ dnc }) => dnc.machines);
  const directory = useStation((state) => state.directory);
  const axes = useStation(({ machine }) => Object.keys(machine.parameters.axes).join(' '));
  const bytes = directory.reduce((sum, { size }) => sum + size, 0);
  return (
    <NotePage headline={text('service:diagnosis.hardware')}>
      <Notes
        heading={text('service:diagnosis.ports')}
        notes={found.length > 0 ? found.map(portLine) : [noPorts]}
      />
      <Notes heading={text('panel:softkey.machines')} notes={machines.map(machineLine)} />
      <Notes
        heading={text('service:softkey.memory')}
        notes={[
          text('service:diagnosis.used', { total: directory.length, bytes }),
          ...(freeBytes === null
            ? []
            : [text('service:diagnosis.free', { megabytes: Math.floor(freeBytes / 1e6) })]),
        ]}
      />
      <Notes heading={text('service:diagnosis.axes')} notes={[axes]} />
    </NotePage>
  );
}
