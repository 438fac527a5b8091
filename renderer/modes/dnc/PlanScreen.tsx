import type { ReactNode } from 'react';
import type { TransferPlan } from '#core/control/protocol/dnc-protocol';
import { PRACTICE_PORT, type Profile, speaksFagor } from '#core/dnc/profile';
import { text, textOf } from '#core/messages/catalogue';
import { duration, programName } from '../../screen/format';
import { useStation } from '../../station/station';
import { machineNamed } from './chosen-machine';
import { NotePage, Notes } from './Notes';
import type { Restart } from './prepare';
import { lineFormat } from './wording';

export type SendingKind = 'send' | 'drip';

interface PlanProps {
  readonly machine: string;
  readonly number: number;
  readonly plan: TransferPlan;
  readonly kind: SendingKind;
  readonly restart: Restart | undefined;
}

function howToArm(profile: Profile, kind: SendingKind): string {
  if (profile.port === PRACTICE_PORT) return text('panel:plan.arm.practice');
  return text(`panel:plan.arm.${speaksFagor(profile) ? 'fagor' : 'other'}.${kind}`);
}

export function PlanScreen({ machine, number, plan, kind, restart }: PlanProps): ReactNode {
  const profile = useStation(({ dnc }) => machineNamed(dnc, machine));
  if (!profile) return null;

  const size = text('panel:plan.figures', {
    bytes: plan.totalBytes,
    time: duration(Math.ceil(plan.seconds)),
    port: profile.port,
    format: lineFormat(profile),
  });
  const translated = plan.isTranslated ? [text('panel:plan.translated')] : [];
  const moving = kind === 'drip' ? [text('panel:plan.moves')] : [];
  const values = { program: programName(number), machine, ...restart };
  return (
    <NotePage headline={text(`panel:plan.${restart ? 'restart' : kind}`, values)}>
      <Notes heading={text('panel:dnc.transfer')} notes={[size, ...translated]} />
      <Notes
        heading={text('panel:plan.warnings')}
        notes={[...plan.warnings.map(textOf), ...moving]}
        tone="warning"
      />
      <Notes heading={text('panel:plan.preamble')} notes={plan.preamble} isCode />
      <Notes heading={text('panel:plan.arm')} notes={[howToArm(profile, kind)]} />
      <Notes heading={text('panel:plan.assumptions')} notes={plan.assumptions.map(textOf)} />
    </NotePage>
  );
}
