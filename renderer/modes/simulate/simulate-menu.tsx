import { open } from '../../screen/navigation';

export function enterSimulate(): void {
  open({});
}
