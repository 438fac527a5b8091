import { useNavigation } from '../../screen/navigation';

/** The softkeys follow the station by themselves. This is for those that depend on a cursor too. */
export function redrawSoftkeys(): void {
  useNavigation.setState({});
}
