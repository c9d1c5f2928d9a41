// The installed `show-of-hands` command. It is bundled into dist/cli/, beside the built extension and site.
import { join } from 'node:path';
import { publish } from './publish/command';
import { start } from './start';
import { story } from './story/command';
import { UserError } from './terminal/user-error';

const args = process.argv.slice(2);
const dist = join(__dirname, '..');

void UserError.reporting(async () => {
  if (args[0] === 'story' && args[1] === 'publish') process.exitCode = await publish(args.slice(2), { dist });
  else if (args[0] === 'story') process.exitCode = await story(args.slice(1));
  else await start(args, { dist, envFolders: [process.cwd()] });
});
