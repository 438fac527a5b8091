import type { ReactNode } from 'react';
import { type Message, text, textOf } from '#core/messages/catalogue';
import type { Diagnostic } from '#core/program/diagnostic';
import { placeOf } from '../../screen/report';
import { Excerpt } from './Excerpt';
import { NotePage, Notes } from './Notes';

interface RefusalProps {
  readonly headline: string;
  readonly reason: Message;
  readonly diagnostic: Diagnostic | undefined;
}

export function RefusalScreen({ headline, reason, diagnostic }: RefusalProps): ReactNode {
  return (
    <NotePage headline={headline} tone="fault">
      {diagnostic ? (
        <Fault diagnostic={diagnostic} />
      ) : (
        <Notes heading={text('panel:refusal.reason')} notes={[textOf(reason)]} />
      )}
    </NotePage>
  );
}

function Fault({ diagnostic }: { readonly diagnostic: Diagnostic }): ReactNode {
  const { code, message, file, line } = diagnostic;
  const place = placeOf(diagnostic);
  // The fault may lie in a subroutine of another program. A stored file is named by its number.
  const program = /\d{6}/.exec(file)?.[0];
  return (
    <>
      <Notes heading={text('panel:refusal.reason')} notes={[`${textOf(message)} (${code})`]} />
      {place && <Notes heading={text('panel:refusal.place')} notes={[place]} />}
      {place && program && <Excerpt program={Number(program)} line={line} />}
    </>
  );
}
