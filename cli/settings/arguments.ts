// Undoes what a shell, usually PowerShell, does to arguments on their way to the command.
import { existsSync, readFileSync } from 'node:fs';
import { ifReadable } from '../../relay/static/paths';
import { type Env, variable } from './environment';
import { UserError } from '../terminal/user-error';

type Flags = Record<string, { type: 'string' | 'boolean' }>;

/**
 * PowerShell completes a folder as '.\My film\' and passes it on in double quotes. Windows reads the closing \" as a
 * quote in the name, where none can be, and takes the rest of the line for part of it.
 */
export function mendQuotes(args: string[], platform: string = process.platform): string[] {
  if (platform !== 'win32') return args;
  return args.flatMap((arg) => {
    const [, folder, rest = ''] = /^([^"]+)"(\s[^"]*)?$/.exec(arg) ?? [];
    return folder === undefined ? arg : [`${folder}\\`, ...rest.split(/\s+/).filter(Boolean)];
  });
}

/** npm has a `browser` setting of its own, which looks just like --no-browser when it is false. */
function isBrowserInNpmrc(env: Env): boolean {
  const npmrc = ifReadable(() => readFileSync(variable(env, 'npm_config_userconfig') ?? '', 'utf8'));
  return /^\s*browser\s*=/m.test(npmrc ?? '');
}

/**
 * The values that npm put in the environment for one of our options: one for each use, and `true` for a use without
 * a value.
 */
function notedByNpm(flag: string, env: Env): string[] {
  if (flag !== 'no-browser')
    return variable(env, `npm_config_${flag.replaceAll('-', '_')}`)?.split('\n\n') ?? [];
  const noted = variable(env, 'npm_config_browser');
  return (noted === '' || noted === 'false') && !isBrowserInNpmrc(env) ? ['true'] : [];
}

/**
 * Without `--`, which PowerShell swallows, npm keeps our options for itself: `npm start --twitch x` arrives as the
 * path `x`, with npm_config_twitch=true in the environment. This puts them back, or says what to type if it cannot
 * tell which value belongs to which. `script` begins the example, after `npm`.
 */
export function recoverOptions(args: string[], flags: Flags, env: Env, script: string): string[] {
  if (args.some((arg) => arg.startsWith('--'))) return args;
  const whole: string[] = [];
  const valueless: string[] = [];
  for (const [flag, { type }] of Object.entries(flags)) {
    for (const value of notedByNpm(flag, env)) {
      if (value === 'true') (type === 'boolean' ? whole : valueless).push(`--${flag}`);
      else if (type === 'string' && value) whole.push(`--${flag}=${value}`);
    }
  }
  if (valueless.length === 0) return [...args, ...whole];
  const values = args.filter((arg) => !existsSync(arg));
  if (valueless.length === 1 && values.length === 1)
    return [...args.filter((arg) => arg !== values[0]), ...whole, `${valueless[0]}=${values[0]}`];
  throw new UserError(
    `npm kept ${[...new Set(valueless)].join(' and ')} for itself, because no "--" reached it. ` +
      `Put "--" before the options; in PowerShell, which swallows it, also type npm.cmd in place of npm, as in:\n` +
      `  npm.cmd ${script} ${valueless.map((flag) => `${flag} "…"`).join(' ')}`,
  );
}
