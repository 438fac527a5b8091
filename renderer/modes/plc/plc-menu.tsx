import { open } from '../../screen/navigation';

export function enterPlc(): void {
  open({});
}
