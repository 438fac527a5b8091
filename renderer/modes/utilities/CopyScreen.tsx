import type { ReactNode } from 'react';
import { SIMULATED } from '#core/dnc/profile';
import { useStation } from '../../station/station';
import { transferOf } from '../dnc/chosen-machine';
import { TransferStatus } from '../dnc/TransferStatus';
import { UtilitiesScreen } from './UtilitiesScreen';

/** The directory, over whatever the simulated 8055's own serial line is doing or last did. */
export function CopyScreen(): ReactNode {
  const transfer = useStation(({ dnc }) => transferOf(dnc, SIMULATED));
  return (
    <>
      <UtilitiesScreen />
      {transfer && <TransferStatus transfer={transfer} />}
    </>
  );
}
