/** The settings of a Twitch channel that stop or delay its viewers' votes, as Twitch names them. */
export const CHAT_MODES = ['emote-only', 'subs-only', 'followers-only', 'slow'] as const;
export type ChatMode = (typeof CHAT_MODES)[number];

/** The modes that are on. The value of `slow` is the seconds that a viewer must wait between two messages. */
export type ChatModes = Partial<Record<ChatMode, number>>;

/** The modes after a ROOMSTATE message. The first names every mode, and later ones only what has changed. */
export function modesAfter(before: ChatModes, tags: Record<string, string | undefined>): ChatModes {
  const modes: ChatModes = {};
  for (const mode of CHAT_MODES) {
    const value = Number(tags[mode] || before[mode]);
    // `followers-only` is the minutes for which a viewer must have followed, so zero is on, and -1 is off.
    if (mode === 'followers-only' ? value >= 0 : value > 0) modes[mode] = value;
  }
  return modes;
}
