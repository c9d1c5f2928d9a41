/** The Unicode encoding that a file's bytes give away, if they do. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // With no mark, UTF-16 shows in its digits and punctuation: every other byte is zero.
  const head = bytes.subarray(0, 512);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return 'utf-16le';
  return zerosAt(0) > head.length / 8 ? 'utf-16be' : undefined;
}

/** Decodes a file that must be Unicode, whether an editor saved it as UTF-8 or UTF-16. */
export const decodeUnicode = (bytes: Uint8Array): string =>
  new TextDecoder(markedEncoding(bytes)).decode(bytes);
