/** Matches texts in quotes and the comment: the parts of a block that only people read. */
export const FAGOR_FREE_TEXT = /"[^"]*"|;.*/gs;
