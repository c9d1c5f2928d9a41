/**
 * Delivers results in call order, skipping `undefined`. Signing and verifying are asynchronous, and a snapshot must
 * still go before the receipt that refers to it. A result that fails, or whose `take` throws, is logged and skipped.
 */
export function inOrder(): <Value>(
  promise: Promise<Value | undefined>,
  take: (value: Value) => void,
) => void {
  let delivered = Promise.resolve();
  return (promise, take) => {
    // Handled at once, because a promise may fail while earlier ones are still awaited.
    const result = promise.catch(console.error);
    delivered = delivered
      .then(async () => {
        const value = await result;
        if (value !== undefined) take(value);
      })
      .catch(console.error);
  };
}
