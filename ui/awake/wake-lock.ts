// In an app on the Home Screen, the wake lock does nothing before iOS 18.4, although it may be granted.
// https://bugs.webkit.org/show_bug.cgi?id=254545

const FIXED_IN = { major: 18, minor: 4 };

/** What `navigator` says. Only Apple's browsers have `standalone`, which is true in an installed app. */
interface Browser {
  userAgent: string;
  maxTouchPoints: number;
  standalone?: boolean;
}

/**
 * Either number may be missing: an installed app may give no `Version/`, and an iPad that poses as a Mac gives no
 * iOS version. iOS 26 freezes its own number at 18.6 or so, which is still late enough.
 */
const VERSIONS = [/\bVersion\/(\d+)(?:\.(\d+))?/, /\bOS (\d+)(?:_(\d+))?/];

function statesFixedVersion(userAgent: string): boolean {
  const stated = VERSIONS.map((pattern) => pattern.exec(userAgent)).filter((found) => found !== null);
  const isFixed = ([, major, minor = '0']: RegExpExecArray): boolean =>
    (Number(major) - FIXED_IN.major || Number(minor) - FIXED_IN.minor) >= 0;
  return stated.length > 0 && stated.every(isFixed);
}

/** Whether a wake lock that was granted really keeps the screen on. False where the version cannot be told. */
export function trustsWakeLock({ userAgent, maxTouchPoints, standalone }: Browser): boolean {
  // No Mac has a touch screen.
  const isIos = /iPhone|iPad|iPod/.test(userAgent) || maxTouchPoints > 0;
  return !(standalone && isIos) || statesFixedVersion(userAgent);
}
