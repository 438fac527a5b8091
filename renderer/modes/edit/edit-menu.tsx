import { open } from '../../screen/navigation';

export function enterEdit(): void {
  open({});
}
