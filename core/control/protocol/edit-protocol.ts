import { z } from 'zod';
import { RENUMBER_SCOPES } from '#core/dialects/editing-language';
import { AXIS_NAMES } from '#core/geometry/axes';
import type { Message } from '#core/messages/catalogue';
import type { Toolpath } from '#core/simulation/toolpath';
import { MAX_BLOCK_LENGTH, programNumberSchema as number } from './control-requests';
import { request } from './request';

/** Long texts cross as UTF-8, which the station's thread can pass on without reading it. */
const utf8 = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const session = z.uuid();
const numbering = { start: z.int().min(0), step: z.int().min(1) };

export const editorParametersSchema = z.strictObject({
  ...numbering,
  numbersBlocks: z.boolean(),
  /** The axes that ENTER leaves out of a taught block. */
  untaughtAxes: z.array(z.enum(AXIS_NAMES)).max(AXIS_NAMES.length),
});
export type EditorParameters = z.infer<typeof editorParametersSchema>;

export const editRequestSchema = z.discriminatedUnion('type', [
  request('editCreate', { number, comment: z.string().max(MAX_BLOCK_LENGTH) }),
  /** Ends any other panel's session on the same program. */
  request('editOpen', { number }),
  /** `edit` is an `Edit` as JSON. The reply comes when it is in the draft on disk. */
  request('editChange', { session, edit: utf8 }),
  /** `overrules` lets the draft replace a file that has been changed from outside. */
  request('editStore', { session, overrules: z.boolean() }),
  /** Stores what the session has changed, and ends it. */
  request('editClose', { session }),
  /** Gives the draft up for the stored program, and ends the session. */
  request('editRevert', { session }),
  request('editCompare', { session }),
  /** A later review ends an earlier one. */
  request('editReview', { session }),
  /** Only works the new text out. */
  request('editRenumber', { session, ...numbering, scope: z.enum(RENUMBER_SCOPES) }),
  request('editReadBlocks', { number }),
  request('editCopyTo', { number, blocks: utf8, how: z.enum(['create', 'overwrite', 'append']) }),
  request('editSetParameters', { parameters: editorParametersSchema }),
]);

export type EditRequest = z.infer<typeof editRequestSchema>;

/** A draft is in `conflict` when the stored program is no longer the one that it was made from. */
export type DraftState = 'fresh' | 'recovered' | 'conflict';

/** Lines joined by LF. */
export interface Utf8Text {
  readonly text: Uint8Array;
}

export interface EditAnswers {
  editOpen: Utf8Text & {
    readonly session: string;
    readonly draft: DraftState;
    readonly parameters: EditorParameters;
  };
  /** What the operator should know of where things went. */
  editStore: { readonly news: readonly Message[] };
  editRevert: { readonly news: readonly Message[] };
  editCompare: { readonly isChangedOutside: boolean };
  /** Its diagnostics are those of reading every block as well as of the run. Null when ended. */
  editReview: Toolpath | null;
  editRenumber: Utf8Text;
  editReadBlocks: Utf8Text;
}
