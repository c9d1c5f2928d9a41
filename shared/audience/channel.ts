const ADDRESS =
  /^(?:https?:\/\/)?(?:\w+\.)?twitch\.tv\/(?:(?:popout|embed|moderator|u)\/)*(\w+)(?:[/?#].*)?$/;
/** Addresses of clips, videos and Twitch's own pages, whose first path segment is not a channel's name. */
const NO_CHANNEL =
  /^(?:https?:\/\/)?(?:clips\.twitch\.tv\/|(?:\w+\.)?twitch\.tv\/(?:videos|clip|collections|directory|downloads|drops|search|settings|subscriptions|team)(?:[/?#]|$))/i;

/** Whether this is an address on Twitch that belongs to no channel. */
export const namesNoChannel = (typed: string): boolean => NO_CHANNEL.test(typed.trim());

/** A Twitch channel's login, from its name or from any of its addresses. */
export function parseChannel(typed: string): string | undefined {
  if (namesNoChannel(typed)) return undefined;
  const text = typed.trim().toLowerCase();
  return /^[@#]?(\w{1,25})$/.exec(ADDRESS.exec(text)?.[1] ?? text)?.[1];
}
