// Gathers what is unpacked or downloaded, which may be gigabytes.

/** WebKit gathers a blob in memory, and ends the page when that reaches 2 to 4 GB. */
const WEBKIT_MAX_BYTES = 2e9;

export const mayFit = (bytes: number): boolean =>
  bytes <= WEBKIT_MAX_BYTES || !globalThis.navigator?.vendor?.startsWith('Apple');

/**
 * Undefined if the browser has no room. Chrome keeps a large blob on its disk, up to a tenth of that, and deletes it
 * when the page closes.
 */
export async function blobOf(chunks: AsyncGenerator<Uint8Array, void>): Promise<Blob | undefined> {
  let failure: unknown;
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      // A response would report any failure as "Failed to fetch".
      const next = await chunks.next().catch((error: unknown) => void (failure = error));
      if (!next || next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  const blob = await new Response(stream).blob().catch(() => undefined);
  if (failure) throw failure;
  return blob;
}
