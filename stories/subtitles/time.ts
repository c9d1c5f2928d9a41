/** Hours and the fraction may be left out. Some files have a colon before the fraction. */
export const TIME = String.raw`(?:\d{1,3}:\d{1,2}:\d{1,2}(?:[.,:] ?\d+)?|\d{1,3}:\d{1,2}(?:[.,]\d+)?)(?![\d:a-z])`;

const ONLY_TIME = new RegExp(`^${TIME}$`);

/** NaN for what is not a time. */
export function msOf(time = ''): number {
  if (!ONLY_TIME.test(time)) return NaN;
  const [clock = '', fraction = '0'] = time.replace(/^(\d+:\d+:\d+):/, '$1.').split(/[.,] ?/);
  const seconds = clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return (seconds + Number(`0.${fraction}`)) * 1000;
}
