import { z } from 'zod';
import { LANGUAGES } from '#core/messages/languages';

export const LAYOUTS = ['automatic', 'full', 'compact'] as const;

/** How the panel is shown. The station keeps them: a browser's own storage ends with its port. */
export const preferencesSchema = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  layout: z.enum(LAYOUTS),
  /** Of the desktop's window. A browser lets no page begin in full screen. */
  fullScreen: z.boolean(),
});

export type Preferences = Readonly<z.infer<typeof preferencesSchema>>;

export const FIRST_PREFERENCES: Preferences = {
  language: 'system',
  layout: 'automatic',
  fullScreen: false,
};
