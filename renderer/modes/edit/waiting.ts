import { text } from '#core/messages/catalogue';
import { holdKeys } from '../../input/type-ahead';
import { announce, clearReport, useReport } from '../../screen/report';

/** Holds the keys during work that may take a second or two, and says so meanwhile. */
export function waitFor(work: () => Promise<boolean>): Promise<void> {
  return holdKeys(async () => {
    announce(text('edit:report.working'));
    const notice = useReport.getState();
    try {
      return await work();
    } finally {
      if (useReport.getState() === notice) clearReport();
    }
  });
}
