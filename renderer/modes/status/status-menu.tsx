import { open } from '../../screen/navigation';

export function enterStatus(): void {
  open({});
}
