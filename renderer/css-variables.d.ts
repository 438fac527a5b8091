import 'react';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/consistent-indexed-object-style -- Only an interface merges.
  interface CSSProperties {
    [variable: `--${string}`]: string | number;
  }
}
