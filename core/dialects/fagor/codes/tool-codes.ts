import { type GCodes, modal, unlisted } from './g-code';

/** The codes that allow for the tool's size. */
export const TOOL_CODES: GCodes = {
  40: unlisted(modal('compensation', 40)),
  41: modal('compensation', 41),
  42: modal('compensation', 42),
  43: modal('compensatesLength', true),
  44: unlisted(modal('compensatesLength', false)),
};
