/** A value in quotes may span lines. Otherwise it ends with its line, or at a # that starts a comment. */
const SETTING =
  /^[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=[^\S\n]*(?:(["'`])((?:(?!\2)[^])*)\2[^\S\n]*|([^#\n]*))(?:#.*)?$/gm;

/**
 * Node's own parser is not used: it takes the \n in a quoted Windows path for a line break, and trips on a line of
 * spaces.
 */
export function parseEnvFile(text: string): Record<string, string> {
  const settings = text.replace(/\r\n?/g, '\n').matchAll(SETTING);
  return Object.fromEntries(
    [...settings].map(([, name, , quoted, bare = '']) => [name, quoted ?? bare.trim()]),
  );
}
