import type { ComponentProps, ReactNode } from 'react';
import { useFitting } from '../display/fitting';
import styles from './Key.module.css';

export interface KeyCapProps extends ComponentProps<'button'> {
  /** The accessible name. It is also the legend, when there are no children. */
  readonly name: string;
  readonly tone?: 'light' | 'grey' | 'dark' | 'blue' | 'yellow' | 'green' | 'red';
  /** Lights the key's lamp. A key that has none leaves this out. */
  readonly lamp?: boolean;
  /** The character that the key types after SHIFT. */
  readonly shifted?: string;
}

export function KeyCap(props: KeyCapProps): ReactNode {
  const { name, tone = 'light', lamp, shifted, children = name, ...button } = props;
  const isWorded = typeof children === 'string' && children.length > 2;
  const ref = useFitting<HTMLButtonElement>(isWorded ? children : null);
  return (
    <button
      ref={ref}
      type="button"
      className={styles.key}
      aria-label={name}
      data-tone={tone}
      data-lamp={lamp}
      data-worded={isWorded}
      {...button}
    >
      {shifted && <span className={styles.shifted}>{shifted}</span>}
      {children}
    </button>
  );
}

interface KeyProps extends KeyCapProps {
  readonly onPress: () => void;
  /** Acts as it goes down, as a stop must. */
  readonly urgent?: boolean;
}

export function Key({ onPress, urgent = false, ...cap }: KeyProps): ReactNode {
  return <KeyCap {...cap} {...(urgent ? onDown(onPress) : { onClick: onPress })} />;
}

/** Handlers that act at the touch of a pointer, and on a click that came from no pointer. */
export function onDown(act: () => void): ComponentProps<'button'> {
  return {
    onPointerDown: ({ button }) => {
      if (button === 0) act();
    },
    onClick: ({ detail, nativeEvent }) => {
      const byPointer = nativeEvent instanceof PointerEvent && nativeEvent.pointerType !== '';
      if (detail === 0 && !byPointer) act();
    },
  };
}
