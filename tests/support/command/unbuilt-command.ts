// The start command as a program, for unit tests: it serves the folder named in DIST, and builds nothing.
import { start } from '../../../cli/start';
import { UserError } from '../../../cli/terminal/user-error';

void UserError.reporting(() =>
  start(process.argv.slice(2), { dist: process.env.DIST ?? '', envFolders: [] }),
);
