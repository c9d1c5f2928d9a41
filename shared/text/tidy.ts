/** Control characters, and the direction overrides that would let one text reorder its neighbours. */
const UNPRINTABLE = /[^\P{Cc}\s]|[\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu;

/** One tidy line of at most `max` UTF-16 units, never cut inside a character or an emoji. */
export function tidy(text: string, max: number): string {
  const line = text.replace(UNPRINTABLE, '').replace(/\s+/g, ' ').trim();
  if (line.length <= max) return line;
  const cut = new Intl.Segmenter().segment(line).containing(max - 1)?.index ?? 0;
  return `${line.slice(0, cut).trimEnd()}…`;
}

/** Only addresses that can be nothing but a picture. Inline SVG is left out: it is a document. */
export const isSafePicture = (address: string): boolean =>
  /^(https?:\/\/[^\s"'<>\\]+|data:image\/(png|jpeg|webp|gif);base64,[A-Za-z0-9+/=]+)$/.test(address);
