import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { text } from '#core/messages/catalogue';
import { Icon, type IconName } from '../panel/Icon';
import { DisplayChoices } from './DisplayChoices';
import { type Extra, toggleExtra, useExtras } from './extras';
import { toggleFullScreen, useFullScreen } from './full-screen';
import { useLanguage } from './language';
import { useLayout } from './layout';
import styles from './Tools.module.css';

/** The buttons that the 8055 does not have. They are flat, so that nobody learns them as its keys. */
export function Tools(): ReactNode {
  const { isCompact, hasRoomForPane } = useLayout();
  const isFullScreen = useFullScreen();
  return (
    <div className={styles.tools} role="group" aria-label={text('panel:region.tools')}>
      {isCompact && <ExtraTool extra="keyboard" />}
      {!hasRoomForPane && <ExtraTool extra="machine" />}
      <ChoicesTool />
      <Tool
        name={text('panel:display.fullScreen')}
        icon="fullScreen"
        aria-pressed={isFullScreen}
        onClick={toggleFullScreen}
      />
    </div>
  );
}

interface ToolProps extends ComponentProps<'button'> {
  readonly name: string;
  readonly icon: IconName;
}

function Tool({ name, icon, children, ...button }: ToolProps): ReactNode {
  return (
    <button type="button" className={styles.tool} aria-label={name} title={name} {...button}>
      <Icon name={icon} />
      {children}
    </button>
  );
}

function ExtraTool({ extra }: { readonly extra: Extra }): ReactNode {
  const isShown = useExtras((shown) => shown[extra]);
  return (
    <Tool
      name={text(`panel:display.${extra}`)}
      icon={extra}
      aria-pressed={isShown}
      onClick={() => toggleExtra(extra)}
    />
  );
}

/** Opens no modal dialog, since the stops must go on working. */
function ChoicesTool(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const language = useLanguage();
  const whole = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!isOpen) return undefined;
    const isWithin = (node: unknown): boolean =>
      node instanceof Node && whole.current?.contains(node) === true;
    const closeIfOutside = ({ target }: Event): void => {
      if (!isWithin(target)) setOpen(false);
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // So it is not the panel's ESC as well.
      event.preventDefault();
      if (isWithin(document.activeElement)) opener.current?.focus();
      setOpen(false);
    };
    const listening = new AbortController();
    const first = { capture: true, signal: listening.signal };
    window.addEventListener('pointerdown', closeIfOutside, first);
    window.addEventListener('focusin', closeIfOutside, first);
    window.addEventListener('keydown', closeOnEscape, first);
    return () => listening.abort();
  }, [isOpen]);

  return (
    <div ref={whole} className={styles.opener}>
      <Tool
        ref={opener}
        name={text('panel:display')}
        icon="globe"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span aria-hidden>{language?.toUpperCase()}</span>
      </Tool>
      {isOpen && <DisplayChoices />}
    </div>
  );
}
