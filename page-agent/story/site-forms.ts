// Tells a story's own forms from those of the site around it, which the room must never send.
const SITE_WORDS =
  /newsletter|subscri|feedback|comment|contact|sign.?(up|in)\b|log.?in\b|donat|checkout|abonn|suscri|iscriv|inscri/i;
const SITE_PARTS =
  '[type="password"], [type="email"], [type="search"], [type="file"], [autocomplete^="cc-"], [name*="mail" i]';

/** A form may lead to the next scene's file, as a link does. Any other address is a server that acts on it. */
export function isSentAway(form: HTMLFormElement): boolean {
  const action = form.getAttribute('action') ?? '';
  const isPosted = /^post$/i.test(form.getAttribute('method') ?? '');
  if (/^(#|javascript:)/.test(action)) return false;
  return isPosted || (action !== '' && !/^(?!\/\/)[^:?#]+\.html?([?#]|$)/i.test(action));
}

export function isSiteForm(form: Element): boolean {
  if (!(form instanceof HTMLFormElement)) return false;
  const names = ['id', 'class', 'name', 'aria-label'].map((name) => form.getAttribute(name));
  return (
    isSentAway(form) ||
    form.matches(`[role="search"], :has(${SITE_PARTS})`) ||
    SITE_WORDS.test(names.join(' ')) ||
    (form.querySelector('textarea') !== null && SITE_WORDS.test(form.textContent))
  );
}

/** Whether `element` is a field or button of such a form, or stands in one. */
export function isInSiteForm(element: Element): boolean {
  const form = (element as HTMLInputElement).form ?? element.closest('form');
  // Some sites wrap their whole page in one form, whose links send nothing.
  return form !== null && element.localName !== 'a' && isSiteForm(form);
}
