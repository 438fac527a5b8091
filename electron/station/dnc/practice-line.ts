import { PracticeControl, practiceTape } from '#core/dnc/practice-control';
import type { Profile } from '#core/dnc/profile';
import { Sender } from '#core/dnc/sender';
import { NO_BYTES } from '#core/dnc/wire';
import { Refusal } from '#core/messages/refusal';
import { Inbox } from './inbox';
import type { Line } from './line';
import { now } from './session';

const TICK_MS = 5;

/** The port of the practice control, which remembers its last program while this object lives. */
export class PracticePort {
  private program: readonly string[] | undefined;

  /** The control takes in a program. */
  openToControl(profile: Profile): Line {
    const control = new PracticeControl(profile);
    return lineTo({
      hear: (bytes) => control.hear(bytes, now()),
      isClearToSend: () => !control.isHolding,
      onClose: () => {
        control.hangUp();
        this.program = control.program ?? this.program;
      },
    });
  }

  /** The control sends its program. */
  openFromControl(profile: Profile): Line {
    if (!this.program) throw new Refusal('dnc:practice.empty');
    const sender = new Sender(practiceTape(this.program, profile), profile);
    return lineTo({
      hear(bytes) {
        sender.hear(bytes);
        return sender.take(now());
      },
      onRequestToSend: (isOn) => (sender.clearToSend = isOn),
    });
  }
}

interface FarEnd {
  /** Is also called with no bytes, as time passes. Gives what it sends. */
  hear(bytes: Uint8Array): Uint8Array;
  isClearToSend?(): boolean;
  onRequestToSend?(isOn: boolean): void;
  onClose?(): void;
}

function lineTo(far: FarEnd): Line {
  const inbox = new Inbox();
  const ticks = setInterval(() => inbox.put(far.hear(NO_BYTES)), TICK_MS);
  return {
    lost: inbox.lost,
    read: (seconds) => inbox.take(seconds),
    write(bytes) {
      inbox.put(far.hear(bytes));
      return Promise.resolve();
    },
    finish: () => Promise.resolve(),
    modemLines: () => Promise.resolve({ cts: far.isClearToSend?.() ?? true, dsr: true, dcd: true }),
    setRequestToSend: (isOn) => Promise.resolve(far.onRequestToSend?.(isOn)),
    discard: () => Promise.resolve(),
    close() {
      clearInterval(ticks);
      inbox.fail();
      far.onClose?.();
      return Promise.resolve();
    },
  };
}
