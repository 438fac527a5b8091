import { open } from '../../screen/navigation';

export function enterDiagnosis(): void {
  open({});
}
