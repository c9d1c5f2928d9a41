// Other players install a title without its video, and write the video's path into a direct.json.
import { baseName } from './names';

export const isDirectName = (path: string): boolean => baseName(path).toLowerCase() === 'direct.json';

/** The video's path, with forward slashes. A hand-typed file may have single backslashes, which JSON forbids. */
export function videoPathIn(text: string): string | undefined {
  const written = /"Directory"\s*:\s*("[^"\n]+")/i.exec(text)?.[1];
  if (!written) return undefined;
  const isEscaped = !written.replace(/\\(\\|\/|u[\da-f]{4})/gi, '').includes('\\');
  const path = isEscaped && !/\p{Cc}/u.test(written) ? String(JSON.parse(written)) : written.slice(1, -1);
  return path.replaceAll('\\', '/');
}
