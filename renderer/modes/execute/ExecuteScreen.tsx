import type { ReactNode } from 'react';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { useDisplay } from './display';
import { Listing } from './Listing';

export function ExecuteScreen(): ReactNode {
  const display = useDisplay();
  return (
    <>
      {display === 'position' ? <Positions large readings={['part', 'machine']} /> : <Listing />}
      {display === 'standard' && <Positions readings={['command', 'actual', 'toGo']} />}
      <Conditions />
    </>
  );
}
