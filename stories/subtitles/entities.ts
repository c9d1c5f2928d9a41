/**
 * HTML's character references, such as "&eacute;". Their table is large and most films have none, so it is loaded on
 * demand: a reader awaits `loadEntitiesFor` on a file's text, and `withoutEntities` can then decode any part of it.
 */
import type { Cue } from './cue';

let decode = (text: string): string => text;

export async function loadEntitiesFor(text: string): Promise<void> {
  if (!text.includes('&')) return;
  ({ decodeHTMLStrict: decode } = await import(/* webpackChunkName: "entities" */ 'entities/decode'));
}

export const loadEntitiesForCues = (cues: readonly Cue[]): Promise<void> =>
  loadEntitiesFor(cues.map(({ text }) => text).join());

/** "caf&eacute;" and "caf&#233;" become "café". Anything else stays as typed. */
export const withoutEntities = (text: string): string => decode(text);
