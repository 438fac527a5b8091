import { text } from '#core/messages/catalogue';
import { goUp, open, replace } from '../../screen/navigation';
import { refuse, send } from '../../screen/report';
import { station } from '../../station/station';
import { planMenu } from '../dnc/plan-menu';
import { prepare } from '../dnc/prepare';

/** CYCLE START for a real control. Whatever the operator should know comes up first. */
export async function dripSelectedProgram(): Promise<void> {
  const { target, control } = station();
  const number = control.selectedProgram;
  if (!target?.isArmed) refuse(text('target:notArmed'));
  else if (number === null) refuse(text('control:no-program-selected'));
  else {
    const { machine } = target;
    // The check takes this level's place, and leaves the run's screen to come back to.
    open({});
    const plan = await prepare({ machine, number, kind: 'drip' });
    if (!plan) return;
    if (plan.isTranslated || plan.warnings.length > 0) {
      replace(planMenu(machine, number, plan, 'drip'));
    } else {
      goUp();
      send({ type: 'startTransfer', machine, ticket: plan.ticket });
    }
  }
}
