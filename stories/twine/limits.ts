/** The limits of a Twine story. docs/story-format.md states them. */

/** In one passage. This is far more than a scene can show. */
export const MAX_PASSAGE_LETTERS = 100_000;
/** In the name of a passage or of a thing remembered, and in a link's label. */
export const MAX_NAME_LETTERS = 1000;
/** Links, marks, macros and media tags, in the whole story. */
export const MAX_PARTS = 250_000;
