/** A Twitch channel's login, from its name or from any of its addresses. */
export function parseChannel(typed: string): string | undefined {
  const text = typed.trim().toLowerCase();
  const inAddress =
    /^(?:https?:\/\/)?(?:\w+\.)?twitch\.tv\/(?:(?:popout|embed|moderator|u)\/)*(\w+)(?:[/?#].*)?$/.exec(
      text,
    )?.[1];
  return /^[@#]?(\w{1,25})$/.exec(inAddress ?? text)?.[1];
}
