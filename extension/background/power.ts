/** Chrome stops a worker after 30 s without an extension call, even with a long poll open. */
const KEEP_AWAKE_MS = 10_000;

let keepingAwake: ReturnType<typeof setInterval> | undefined;
let held: boolean | undefined;

/** Without this the display would sleep: nobody touches the computer, and a text story or a paused film plays no video. */
export function keepScreenOn(wanted: boolean): void {
  if (wanted === held) return;
  held = wanted;
  if (wanted) chrome.power.requestKeepAwake('display');
  else chrome.power.releaseKeepAwake();
}

export function keepWorkerAwake(wanted: boolean): void {
  if (wanted) keepingAwake ??= setInterval(() => void chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
  else keepingAwake = void clearInterval(keepingAwake);
}
