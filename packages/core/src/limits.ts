// This file has no imports, so that a bundler puts each number in place of its name.

/** How deeply log calls may nest, as they do when a sink or a getter logs while a record is being written. */
export const MAX_DEPTH = 3;

/** The most records that are held in memory until the first `setLoggerFactory` call. */
export const MAX_HELD = 256;

/**
 * The size budget for the copy of a held record, in characters. `smallCopy` gives the record's message a seventh of the
 * budget, and its fields another seventh.
 */
export const HELD_ROOM = 3e5;

/** An object or array is copied only if each of its entries gets more than this many characters of the budget. */
export const ENTRY_ROOM = 16;
