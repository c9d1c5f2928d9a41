// Unlike the other tests, this one needs the npm registry: npm builds a git dependency from source.
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { expectWorkingInstall } from '../../support/command/installed';

test('installed from a git URL, the last commit runs the demo party', () =>
  expectWorkingInstall(`git+${pathToFileURL(ROOT).href}`, '--prefer-offline'));
