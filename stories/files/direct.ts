// A title that another player has installed may hold no video, but a direct.json that says where the video is.
import { baseName } from './names';

export const isDirectName = (path: string): boolean => baseName(path).toLowerCase() === 'direct.json';

/** The video's path, with forward slashes. One that was typed by hand may have single backslashes, which JSON forbids. */
export function videoPathIn(text: string): string | undefined {
  const written = /"Directory"\s*:\s*("[^"\n]+")/i.exec(text)?.[1];
  if (!written) return undefined;
  const isEscaped = !written.replace(/\\(\\|\/|u[\da-f]{4})/gi, '').includes('\\');
  const path = isEscaped && !/\p{Cc}/u.test(written) ? String(JSON.parse(written)) : written.slice(1, -1);
  return path.replaceAll('\\', '/');
}
