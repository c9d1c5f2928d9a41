// The entry of most npm scripts. Plain JavaScript, because it runs before anything is installed.
import { installDependencies, requireNode } from './bootstrap/dependencies.mjs';

/** These need none of the tools for tests and checks, which are most of a full install. */
const HOSTS_TASKS = ['start', 'story', 'site'];

const [task = '', ...args] = process.argv.slice(2);

requireNode();
await installDependencies(HOSTS_TASKS.includes(task) ? 'host' : 'maintainer');
const { register } = await import('tsx/esm/api');
register();
const { runTask } = await import('./tasks.js');
await runTask(task, args);
