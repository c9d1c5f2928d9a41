let held: boolean | undefined;

/** Nobody touches the computer while phones vote, and a story that is text, or a held frame, plays no video. */
export function keepScreenOn(wanted: boolean): void {
  if (wanted === held) return;
  held = wanted;
  if (wanted) chrome.power.requestKeepAwake('display');
  else chrome.power.releaseKeepAwake();
}
