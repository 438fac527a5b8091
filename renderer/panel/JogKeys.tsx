import { type KeyboardEvent, type PointerEvent, type ReactNode, useId } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { text } from '#core/messages/catalogue';
import type { JogKey } from '../input/held-keys';
import { heldKeys, pressJogKey } from '../input/jogging';
import { useControl } from '../station/station';
import { Icon } from './Icon';
import { KeyCap, type KeyCapProps } from './Key';
import styles from './OperatorKeys.module.css';

/** The real panel has five pairs of keys. A machine with more axes gets narrower ones. */
const LEAST_KEY_PAIRS = 5;

export function JogKeys(): ReactNode {
  const axes = useControl(useShallow((control) => control.axes.map(({ name }) => name)));
  const handwheelAxis = useControl((control) => control.handwheelAxis);
  const pairs = Math.max(LEAST_KEY_PAIRS, axes.length);

  const row = (direction: 1 | -1): ReactNode =>
    Array.from({ length: pairs }, (_, index) => {
      const axis = axes[index];
      const name = `${axis ?? index + 1}${direction > 0 ? '+' : '−'}`;
      if (!axis) return <KeyCap key={index} name={name} disabled />;
      const lamp = axis === handwheelAxis || undefined;
      return <HoldKey key={index} name={name} jogKey={{ axis, direction }} lamp={lamp} />;
    });

  return (
    <div className={styles.jog} style={{ '--pairs': pairs }}>
      {row(1)}
      <div className={styles.rapid}>
        <HoldKey name={text('panel:key.rapid')} tone="yellow" jogKey="rapid">
          <Icon name="rapid" />
        </HoldKey>
      </div>
      {row(-1)}
    </div>
  );
}

function isSameKey(a: JogKey, b: JogKey): boolean {
  if (a === 'rapid' || b === 'rapid') return a === b;
  return a.axis === b.axis && a.direction === b.direction;
}

/** Acts for as long as a pointer, or Space or Enter, holds it down. */
function HoldKey({ jogKey, ...cap }: KeyCapProps & { readonly jogKey: JogKey }): ReactNode {
  const focusHolder = useId();
  const held = heldKeys.useHeld((keys) => [...keys.values()].some((key) => isSameKey(key, jogKey)));

  function onPointerDown({ button, pointerId, currentTarget }: PointerEvent): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    pressJogKey(`pointer ${pointerId}`, jogKey);
  }
  const onPointerEnd = ({ pointerId }: PointerEvent): void =>
    heldKeys.release(`pointer ${pointerId}`);

  function onKeyDown({ key, repeat, ctrlKey }: KeyboardEvent): void {
    if ((key === ' ' || key === 'Enter') && !repeat && !ctrlKey) pressJogKey(focusHolder, jogKey);
  }
  const onFocusEnd = (): void => heldKeys.release(focusHolder);

  return (
    <KeyCap
      {...cap}
      data-held={held}
      onPointerDown={onPointerDown}
      onPointerUp={onPointerEnd}
      onPointerCancel={onPointerEnd}
      onLostPointerCapture={onPointerEnd}
      onKeyDown={onKeyDown}
      onKeyUp={onFocusEnd}
      onBlur={onFocusEnd}
    />
  );
}
