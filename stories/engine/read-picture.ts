// An option's art. It may be a sprite, which shows the option in several states, and only one part of that is wanted.
import { dig } from './shape';

const SIDES: Record<string, number> = { left: 0, top: 0, center: 50, right: 100, bottom: 100 };
/** Default, focused and selected, one above another. */
const USUAL_SPRITE = '100% 300%';

const textAt = (value: unknown, ...path: string[]): string | undefined => {
  const found = dig(value, ...path);
  return typeof found === 'string' ? found.trim() : undefined;
};

function addressIn(css = ''): string | undefined {
  const inside = /^url\((.*)\)$/is.exec(css)?.[1] ?? css;
  return inside.trim().replace(/^(["'])(.*)\1$/s, '$2') || undefined;
}

const percentOf = (word = ''): number | undefined =>
  /^[\d.]+%$/.test(word) ? parseFloat(word) : SIDES[word];

/** The part that CSS would show, as a media fragment. Empty for the whole picture. */
function partShown(size = '', position = '0% 0%'): string {
  const words = position.toLowerCase().split(/\s+/, 2);
  if (/^(top|bottom)$/.test(words[0] ?? '') || /^(left|right)$/.test(words[1] ?? ''))
    words.unshift(words[1] ?? 'center');
  const [width = 100, height = 100] = size
    .split(/\s+/, 2)
    .map((word) => 10_000 / Math.max(100, percentOf(word) ?? 100));
  const [x = 0, y = 0] = [width, height].map(
    (shown, axis) => ((100 - shown) * Math.min(100, percentOf(words[axis] ?? 'center') ?? 0)) / 100,
  );
  const rounded = [x, y, width, height].map((share) => Number(share.toFixed(3)));
  return width === 100 && height === 100 ? '' : `#xywh=percent:${rounded.join(',')}`;
}

/** For `background` or `icon`, in later titles. */
function artOf(layer: unknown): string | undefined {
  const state = dig(layer, 'visualStates', 'default');
  const address = textAt(state, 'image', 'url');
  if (!address) return undefined;
  const style = (name: string): string | undefined =>
    [dig(state, 'image'), state, layer].map((holder) => textAt(holder, 'styles', name)).find(Boolean);
  const isShared = textAt(layer, 'visualStates', 'focused', 'image', 'url') === address;
  const size = style('backgroundSize');
  if (isShared && !partShown(size)) return address + partShown(USUAL_SPRITE);
  return address + partShown(size, style('backgroundPosition'));
}

export const readPicture = (option: unknown): string | undefined =>
  addressIn(textAt(option, 'image', 'styles', 'backgroundImage')) ??
  artOf(dig(option, 'icon')) ??
  artOf(dig(option, 'background'));
