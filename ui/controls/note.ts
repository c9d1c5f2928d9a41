import { el } from '../browser/element';

const NOTE_MS = 4000;

let shown: HTMLElement | undefined;

/** Says for a moment why a press did nothing. The note floats over the controls, so that it moves none of them. */
export function showNote(text: string, within = document.body): void {
  shown?.remove();
  const note = (shown = el('p.floating-note', text));
  note.setAttribute('role', 'alert');
  within.append(note);
  setTimeout(() => note.remove(), NOTE_MS);
}
