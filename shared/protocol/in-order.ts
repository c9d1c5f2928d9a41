/**
 * Hands on values in the order in which they were promised, but for those that come to nothing. Signing and
 * checking are asynchronous, and a snapshot should still go before the receipt that refers to it.
 */
export function inOrder(): <Value>(
  promise: Promise<Value | undefined>,
  take: (value: Value) => void,
) => void {
  let taken = Promise.resolve();
  return (promise, take) => {
    taken = taken.then(async () => {
      const value = await promise;
      if (value !== undefined) take(value);
    });
  };
}
