import type { ReactNode } from 'react';
import { Overview } from '../../screen/widgets/Overview';
import { useLiveTables } from './live-tables';

/** Fetches the live values already, so that a table never opens on stale ones. */
export function TablesOverview(): ReactNode {
  useLiveTables();
  return <Overview />;
}
