import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import { selectedToolpath } from '../../graphics/progress';
import { duration } from '../../screen/format';
import { RowList } from '../../screen/widgets/RowList';
import { useStation } from '../../station/station';
import { Notes } from './RunNotes';

const rounded = (seconds: number): string => duration(Math.round(seconds));

/** The estimate at 100 % feed, tool by tool. */
export function ExecutionTimes(): ReactNode {
  const toolpath = useStation(selectedToolpath);
  const tools =
    toolpath?.timetable.tools.filter((time) => time.positioning + time.machining >= 0.5) ?? [];
  return (
    <>
      <RowList
        name={text('execute:softkey.times')}
        columns={[
          { heading: text('execute:times.tool'), width: 12 },
          { heading: text('execute:times.positioning'), kind: 'number' },
          { heading: text('execute:times.machining'), kind: 'number' },
        ]}
        rows={tools.map(({ tool, positioning, machining }) => [
          `T${tool}`,
          rounded(positioning),
          rounded(machining),
        ])}
        onPoint={() => undefined}
        whenEmpty={toolpath ? '' : text('panel:pane.working')}
      />
      {toolpath && (
        <Notes
          notes={[
            [text('execute:times.total'), rounded(toolpath.seconds)],
            [text('execute:times.mFunctions'), String(toolpath.mFunctions)],
            [text('execute:times.toolChanges'), String(toolpath.timetable.toolChanges)],
          ]}
        />
      )}
    </>
  );
}
