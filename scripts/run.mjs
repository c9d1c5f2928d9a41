// The entry of most npm scripts. Plain JavaScript, because it runs before anything is installed.
import { installDependencies, requireNode } from './bootstrap/dependencies.mjs';

const [task = '', ...args] = process.argv.slice(2);

requireNode();
installDependencies();
const { register } = await import('tsx/esm/api');
register();
const { runTask } = await import('./tasks.js');
await runTask(task, args);
