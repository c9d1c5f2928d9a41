// What PowerShell and npm do to arguments, and how the command undoes it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mendQuotes, recoverOptions } from '../../../cli/settings/arguments';
import { FLAGS } from '../../../cli/settings/options';
import { writeFiles } from '../../support/media/twine-film';

test.each([
  [['.\\My film"'], ['.\\My film\\']],
  [['.\\My film" --port 9'], ['.\\My film\\', '--port', '9']],
  [
    ['--profile', 'D:\\a b"'],
    ['--profile', 'D:\\a b\\'],
  ],
  [
    ['\\\\nas\\My films\\', 'a"b'],
    ['\\\\nas\\My films\\', 'a"b'],
  ],
])('on Windows, and only there, %j is taken for %j', (args, mended) => {
  expect([mendQuotes(args, 'win32'), mendQuotes(args, 'linux')]).toEqual([mended, args]);
});

describe('with no "--"', () => {
  const recovered = (args: string[], env = {}) => recoverOptions(args, FLAGS, env, 'start --');

  test.each([
    [['x'], { npm_config_twitch: 'true' }, ['--twitch=x']],
    [['x'], { NPM_CONFIG_TWITCH: 'true' }, ['--twitch=x']],
    [
      ['9', 'cli'],
      { npm_config_port: 'true', npm_config_headless: 'true' },
      ['cli', '--headless', '--port=9'],
    ],
    [[], { npm_config_public_url: 'a.test' }, ['--public-url=a.test']],
    [[], { npm_config_browser: '' }, ['--no-browser']],
    [['cli'], { npm_config_browser: 'firefox' }, ['cli']],
    [['--port', '9'], { npm_config_host: 'other' }, ['--port', '9']],
  ])('%j and %j are taken for %j', (args, env, expected) => expect(recovered(args, env)).toEqual(expected));

  test.each([
    [
      ['9', 'x'],
      { npm_config_port: 'true', npm_config_twitch: 'true' },
      'npm.cmd start -- --port "…" --twitch "…"',
    ],
    [['cli'], { npm_config_twitch: 'true' }, 'npm.cmd start -- --twitch "…"'],
    [['flim', 'x'], { npm_config_twitch: 'true' }, 'npm.cmd start -- --twitch "…"'],
  ])('%j and %j cannot be told apart, so it says to type %s', (args, env, advice) =>
    expect(() => recovered(args, env)).toThrow(advice),
  );

  test("npm's own browser setting is not taken for --no-browser", () => {
    const npm_config_userconfig = join(writeFiles({ npmrc: 'browser=false' }), 'npmrc');
    expect(recovered([], { npm_config_browser: '', npm_config_userconfig })).toEqual([]);
  });

  test('the real npm is understood', () => {
    const line = 'run -s story walk player/demo/segments.json player/demo/moments.json --choices 1';
    expect(execFileSync('npm', line.split(' '), { encoding: 'utf8' })).toBe('street launch lobby\n');
  });
});
