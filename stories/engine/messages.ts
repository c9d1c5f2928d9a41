const MOST_MESSAGES = 1000;

/** Drops repeats, and cuts a list of faults or notes that is too long for anyone to read. */
export const shortened = (messages: readonly string[]): string[] => [
  ...new Set(messages.slice(0, MOST_MESSAGES)),
  ...(messages.length > MOST_MESSAGES ? [`And ${messages.length - MOST_MESSAGES} more.`] : []),
];
