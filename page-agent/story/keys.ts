const KEYS = { Enter: { code: 'Enter', keyCode: 13 }, ' ': { code: 'Space', keyCode: 32 } };

export function pressKey(element: HTMLElement, key: keyof typeof KEYS): void {
  const details = { key, ...KEYS[key], charCode: KEYS[key].keyCode, bubbles: true };
  for (const type of ['keydown', 'keypress', 'keyup'])
    element.dispatchEvent(new KeyboardEvent(type, details));
}
