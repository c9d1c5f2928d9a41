// What the two hosts that we match will not take. The figures are from docs.github.com ("GitHub Pages limits", "About
// large files on GitHub") and itch.io/docs/creators/html5. Stored names are far shorter than itch.io's 240 characters.
import type { Stored } from './bundle';

const MB = 1e6;
const MIB = 2 ** 20;

const HOSTS = [
  { name: 'GitHub Pages', fileBytes: 100 * MIB, allBytes: 1000 * MB, files: Infinity },
  { name: 'itch.io', fileBytes: 200 * MB, allBytes: 500 * MB, files: 1000 },
];
/** The most that GitHub's web page takes. Git itself takes more. */
const GITHUB_UPLOAD_BYTES = 25 * MIB;
const MOST_NAMED = 3;

export const megabytes = (bytes: number): string =>
  `${(Math.ceil((bytes / MB) * 10) / 10).toLocaleString('en')} MB`;

export const sizeOf = (files: readonly Stored[]): number =>
  files.reduce((sum, { source }) => sum + source.size, 0);

/** A line for each limit of a host that these files pass. */
export function hostCautions(files: readonly Stored[]): string[] {
  function larger(limit: number): string {
    const names = files
      .filter(({ source }) => source.size > limit)
      .map(({ source }) => `${source.path} (${megabytes(source.size)})`);
    const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    return [...names.slice(0, MOST_NAMED), ...more].join(', ');
  }
  const total = sizeOf(files);
  const passed = HOSTS.flatMap(({ name, fileBytes, allBytes, files: mostFiles }) => [
    larger(fileBytes) &&
      `${name} takes no file over ${megabytes(fileBytes)}: ${larger(fileBytes)}. Encode at a lower bit rate, or use another host.`,
    total > allBytes &&
      `${name} takes ${megabytes(allBytes)} in all, and this is ${megabytes(total)}. Encode at a lower bit rate, or use another host.`,
    files.length > mostFiles &&
      `${name} takes ${mostFiles} files, and this has ${files.length}. Ask it to raise the limit, or use another host.`,
  ]);
  const warnings = passed.flatMap((text) => (text ? `Warning: ${text}` : []));
  const upload = `Note: GitHub's upload page takes no file over ${megabytes(GITHUB_UPLOAD_BYTES)}, so push these with git: ${larger(GITHUB_UPLOAD_BYTES)}.`;
  return warnings.length === 0 && larger(GITHUB_UPLOAD_BYTES) ? [upload] : warnings;
}
