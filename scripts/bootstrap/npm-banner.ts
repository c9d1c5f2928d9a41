import { fstatSync, writeSync } from 'node:fs';

const STDOUT = 1;

/**
 * `npm run` prints two lines of its own to stdout before a script starts, which would spoil a file made with `>`.
 * Where the file is exactly as long as those lines, they are overwritten with spaces.
 */
export function blankNpmBanner(args: string[]): void {
  const { npm_package_name, npm_package_version, npm_lifecycle_event, npm_lifecycle_script } = process.env;
  const script = `${npm_package_name}@${npm_package_version} ${npm_lifecycle_event}`;
  const length = Buffer.byteLength(`\n> ${script}\n> ${npm_lifecycle_script} ${args.join(' ')}\n\n`);
  const output = fstatSync(STDOUT);
  if (output.isFile() && output.size === length) writeSync(STDOUT, `${' '.repeat(length - 1)}\n`, 0);
}
