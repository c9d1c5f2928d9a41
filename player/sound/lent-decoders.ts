/**
 * Whether the browser's own sound decoders can be used. Over plain HTTP it lends none.
 * WebKit lends them, but reading their output crashes the tab: seen in WebKitGTK 2.50 with mono and planar sound.
 */
export const lendsDecoders = (): boolean =>
  'AudioDecoder' in globalThis && !navigator.vendor.startsWith('Apple');
