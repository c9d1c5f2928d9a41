// Guests type only into a story's own fields. When in doubt, a field is the host's.
import { isSiteForm } from './site-forms';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

const STORY_TYPES = /^(text|textarea|search|number|range)$/;
const HARMLESS_AUTOCOMPLETE = /^(|on|off|name|given-name|family-name|nickname)$/;
const PRIVATE =
  /pass.?(word|wort|code|phrase)|passwd|\bpwd?\b|\bpin\b|mot de passe|contraseña|\bsenha|kennwort|\be.?mail|\bcorreo|courriel|\S@\S|(credit|debit|payment|bank).?card|card.?(num|no\b|holder)|\bcc.?(num|exp|csc)|\bcv[vc]|\biban\b|paypal|kreditkarte|carte (bancaire|de crédit)|(tarjeta|cartão) de crédito|api.?key/i;

/** `prompt` is the text that asks for it. */
export function isPrivate(field: TextField, prompt: string): boolean {
  const { form, type, name, id, placeholder, ariaLabel, inputMode, labels } = field;
  const labelled = [...(labels ?? [])].map((label) => label.textContent);
  const naming = [name, id].map((text) => text.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' '));
  return (
    !STORY_TYPES.test(type) ||
    !HARMLESS_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '') ||
    PRIVATE.test([...naming, placeholder, ariaLabel, inputMode, ...labelled, prompt].join(' | ')) ||
    !/^(none|)$/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security')) ||
    (form !== null && isSiteForm(form))
  );
}
