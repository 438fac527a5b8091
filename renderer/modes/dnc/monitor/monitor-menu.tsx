import { text } from '#core/messages/catalogue';
import { type Menu, softkey, type Softkey } from '../../../screen/menu';
import { redrawSoftkeys } from '../../../screen/navigation';
import { SCROLL_KEYS } from '../scrolling';
import { useMonitor } from './monitor-state';
import { MonitorScreen } from './MonitorScreen';
import type { TrafficFormat } from './traffic';

function formatKey(format: TrafficFormat): Softkey {
  function press(): void {
    useMonitor.setState({ format });
    redrawSoftkeys();
  }
  return softkey(format, press, { lit: useMonitor.getState().format === format });
}

export function monitorMenu(machine: string): Menu {
  useMonitor.setState({ since: 0, count: 0, isOpen: false, modemLines: null });
  return {
    title: text('panel:title.monitor'),
    view: <MonitorScreen machine={machine} />,
    hint: text('panel:hint.monitor'),
    keys: SCROLL_KEYS,
    softkeys: () => [
      formatKey('text'),
      formatKey('hex'),
      softkey('clearScreen', () => useMonitor.setState(({ count }) => ({ since: count }))),
    ],
  };
}
