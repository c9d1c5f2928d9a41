// Phones cannot load a picture from the host's own machine, or from behind its login, so those travel as thumbnails.
import { MAX_PICTURE_CHARS } from '../../shared/limits';
import type { Option } from '../../shared/protocol/parts';
import { isSafePicture } from '../../shared/text/tidy';
import { stock } from '../../ui/words/screen/stock';

const SIDES = [320, 224, 160, 112, 72, 48];
const CACHE_SIZE = 100;

async function thumbnail(address: string, maxChars: number): Promise<string | undefined> {
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: address });
  await image.decode();
  const canvas = document.createElement('canvas');
  for (const side of SIDES) {
    const scale = side / Math.max(image.naturalWidth, image.naturalHeight);
    canvas.width = Math.max(1, image.naturalWidth * scale);
    canvas.height = Math.max(1, image.naturalHeight * scale);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const data = canvas.toDataURL('image/webp', 0.6);
    if (data.length <= maxChars) return data;
  }
  return undefined;
}

function parseAddress(address: string): URL | undefined {
  try {
    return new URL(address, document.baseURI);
  } catch {
    return undefined;
  }
}

/** A name for a picture that has none, from its file's name where that is a word. */
export function pictureLabel(address: string | undefined, index: number): Pick<Option, 'label' | 'phrase'> {
  if (!address) return stock('option', index + 1);
  const word = /\/(?:(?:button|btn)[_-])?([a-z]{3,20})(?:[_-][\w-]*)?\.\w+$/i.exec(
    parseAddress(address)?.pathname ?? '',
  )?.[1];
  const { label, phrase } = stock('picture', index + 1);
  return { label: word ? `${label} (${word})` : label, phrase };
}

export class Pictures {
  private readonly thumbnails = new Map<string, string | undefined>();

  /** `ready` is called when a thumbnail has been made. The round does not wait for it. */
  constructor(private readonly ready: () => void) {}

  /** What phones should load for one of `count` pictures, if that is known yet. */
  forPhones(address: string, count: number): string | undefined {
    const url = parseAddress(address);
    if (!url || !/^(https?|blob|data):$/.test(url.protocol)) return undefined;
    const maxChars = MAX_PICTURE_CHARS / count;
    const isLocal = url.origin === origin || /^(localhost|127\..*|\[::1\]|)$/.test(url.hostname);
    if (!isLocal) return isSafePicture(url.href) && url.href.length <= maxChars ? url.href : undefined;

    const key = `${count} ${url.href}`;
    if (!this.thumbnails.has(key)) {
      if (this.thumbnails.size >= CACHE_SIZE) this.thumbnails.clear();
      this.thumbnails.set(key, undefined);
      thumbnail(url.href, maxChars).then(
        (data) => {
          this.thumbnails.set(key, data);
          this.ready();
        },
        () => undefined,
      );
    }
    return this.thumbnails.get(key);
  }
}
