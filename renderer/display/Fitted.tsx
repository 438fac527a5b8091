import type { HTMLAttributes, ReactNode } from 'react';
import { useFitting } from './fitting';

interface FittedProps extends HTMLAttributes<HTMLElement> {
  readonly as: 'h2' | 'output' | 'small' | 'span' | 'strong';
  readonly children: string;
}

/** An element whose text shrinks to fit it. */
export function Fitted({ as: Box, ...props }: FittedProps): ReactNode {
  return <Box ref={useFitting<never>(props.children)} {...props} />;
}
