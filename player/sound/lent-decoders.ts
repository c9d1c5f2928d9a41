/**
 * Whether WebCodecs' AudioDecoder can be used. It is missing over plain HTTP.
 * WebKit has it, but reading its output crashes the tab: seen in WebKitGTK 2.50 with mono and planar sound.
 */
export const lendsDecoders = (): boolean =>
  'AudioDecoder' in globalThis && !navigator.vendor.startsWith('Apple');
