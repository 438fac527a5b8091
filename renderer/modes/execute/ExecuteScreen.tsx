import type { ReactNode } from 'react';
import { Conditions } from '../../screen/widgets/Conditions';
import { Positions } from '../../screen/widgets/Positions';
import { CallStack } from './CallStack';
import { type Display, useDisplay } from './display';
import { ExecutionTimes } from './ExecutionTimes';
import { Listing } from './Listing';
import { RunNotes } from './RunNotes';

const positions = <Positions readings={['command', 'actual', 'toGo']} />;

/** What stands above the run's notes, and what below. */
const LAYOUTS: Readonly<Record<Display, readonly [ReactNode, ReactNode?]>> = {
  standard: [<Listing />, positions],
  position: [<Positions large readings={['part', 'machine']} />],
  partProgram: [<Listing />],
  subroutines: [<CallStack />, positions],
  followingError: [<Positions large readings={['followingError']} />],
  times: [<ExecutionTimes />, positions],
};

export function ExecuteScreen(): ReactNode {
  const [above, below] = LAYOUTS[useDisplay()];
  return (
    <>
      {above}
      <RunNotes />
      {below}
      <Conditions />
    </>
  );
}
