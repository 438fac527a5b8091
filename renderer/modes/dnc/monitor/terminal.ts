import '@xterm/xterm/css/xterm.css';
import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { takeScrollKeys } from '../scrolling';
import { withAdoptedStyles } from './adopted-styles';

const SCROLLBACK_ROWS = 5000;

export interface Display {
  write(output: string): void;
  close(): void;
}

/** A terminal that only shows. It fills `host`, and takes its font and colours from there. */
export function openTerminal(host: HTMLElement): Display {
  const style = getComputedStyle(host);
  const colour = (name: string): string => style.getPropertyValue(name);
  const terminal = new Terminal({
    disableStdin: true,
    cursorInactiveStyle: 'none',
    scrollback: SCROLLBACK_ROWS,
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    theme: {
      background: colour('--screen-deep'),
      scrollbarSliderBackground: colour('--screen-rule'),
      cyan: colour('--cyan'),
      yellow: colour('--yellow'),
    },
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  const removeStyles = withAdoptedStyles(() => terminal.open(host));
  // This is where xterm would take the keyboard, which belongs to the panel.
  if (terminal.textarea) terminal.textarea.disabled = true;

  const resizing = new ResizeObserver(() => {
    terminal.options.fontSize = parseFloat(style.fontSize);
    fit.fit();
  });
  resizing.observe(host);
  const releaseKeys = takeScrollKeys({
    scrollBy: (rows) => terminal.scrollLines(rows),
    isAtEnd: () => terminal.buffer.active.viewportY === terminal.buffer.active.baseY,
  });

  return {
    write: (output) => terminal.write(output),
    close() {
      releaseKeys();
      resizing.disconnect();
      terminal.dispose();
      removeStyles();
    },
  };
}
