// A published page is the player with one more tag, which names the list that lies beside it.
const named = document.querySelector<HTMLMetaElement>('meta[name="show-of-hands:list"]')?.content;

/** The address of this page's own list. Undefined for the player on a site. */
export const ownList = named ? new URL(named, location.href).href : undefined;
