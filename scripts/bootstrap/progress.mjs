/**
 * Says what is being done, and then how long it took. On a terminal the seconds count up meanwhile.
 * It writes to stderr, so that a task's own output can be piped.
 * @template Result
 * @param {string} label
 * @param {() => Promise<Result>} work
 * @returns {Promise<Result>}
 */
export async function withProgress(label, work) {
  const { stderr } = process;
  const began = performance.now();
  const seconds = () => `${Math.round((performance.now() - began) / 1000)} s`;
  // Only the counter is rewritten, so that a label which wraps in a narrow window is not repeated.
  const ticker = stderr.isTTY ? setInterval(() => stderr.write(`  ${seconds()}\r`), 1000) : undefined;
  console.error(`${label}…`);
  try {
    const result = await work();
    console.error(`  done in ${seconds()}`);
    return result;
  } finally {
    clearInterval(ticker);
  }
}
