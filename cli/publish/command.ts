import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isInside, realPath } from '../../relay/static/paths';
import { ArchiveError } from '../../stories/archive/limits';
import { isArchiveName } from '../../stories/files/names';
import { counted } from '../../stories/text/counted';
import { workAt, type HandedOver } from '../opening/work';
import { ProgressBar } from '../terminal/progress-bar';
import { UsageError, UserError } from '../terminal/user-error';
import { bundleOf, type Bundle, type Stored } from './bundle';
import { hostCautions, megabytes, sizeOf } from './host-limits';
import { extentOf, withPlayer } from './page';
import { USAGE, readRequest, type Request } from './request';
import { writeFolder } from './write-folder';
import { writeZip } from './write-zip';

export interface BuiltPlayer {
  /** The folder that the build writes. */
  dist: string;
  /** Builds the player, in a checkout. */
  prepare?: () => Promise<void>;
}

const isZip = (out: string): boolean => /\.zip$/i.test(out);

/** The real path of something that may not exist yet. */
const placeOf = (path: string): string =>
  realPath(path) ?? (dirname(path) === path ? path : join(placeOf(dirname(path)), basename(path)));

/** A copy inside the film's own folder would be read as a part of it from then on. */
function refuseOwnFolder({ path, root, named }: HandedOver, out: string): void {
  const own = placeOf(resolve(named && isArchiveName(named) ? path : root));
  const wanted = placeOf(resolve(out));
  if (wanted === own || isInside(own, wanted) || isInside(wanted, own))
    throw new UserError(
      `${out} and the film's own files must lie apart, or the copy would be taken for the film. Try --out "${own}-site${isZip(out) ? '.zip' : ''}".`,
    );
}

function notesOnPage({ list, preview }: Bundle, { address }: Request): string[] {
  const { site } = list;
  const notes = [
    !site && 'No --site was given, so "Host a party" can only explain other ways to host.',
    site?.startsWith('http:') &&
      !address?.startsWith('http:') &&
      `${site} is not on HTTPS. A page on HTTPS, as on GitHub Pages and itch.io, cannot host a party through it.`,
    !preview && "A link's preview will have no picture. Put a cover.jpg or cover.png in the film's folder.",
    preview && !address && "A link's preview will have no picture until --url gives the page's address.",
  ];
  return notes.flatMap((text) => (text ? `Note: ${text}` : []));
}

async function write(out: string, files: Stored[]): Promise<void> {
  const [bar, total] = [new ProgressBar('Writing'), sizeOf(files)];
  let done = 0;
  const isLong = total > 50e6;
  try {
    await (isZip(out) ? writeZip : writeFolder)(
      out,
      files,
      (bytes) => isLong && bar.show((done += bytes) / total),
    );
  } catch (error) {
    if (error instanceof UserError || error instanceof ArchiveError) throw error;
    throw new UserError(
      `${out} could not be written (${(error as Error).message}). Mend that, and publish again.`,
    );
  } finally {
    bar.end();
  }
}

/** A file's name or a title may hold control codes that a terminal would obey. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '?');

async function run(request: Request, { dist, prepare }: BuiltPlayer): Promise<void> {
  const { path, out, address, about } = request;
  if (!existsSync(path)) throw new UserError(`${path}: There is no such file or folder.`);
  const handedOver = await workAt(path);
  refuseOwnFolder(handedOver, out);
  const bundle = await bundleOf(handedOver, about);
  await prepare?.();
  const files = await withPlayer(bundle, dist, address);
  await write(out, files);
  const facts = [
    extentOf(bundle.list)?.toLowerCase(),
    counted(files.length, 'file'),
    megabytes(sizeOf(files)),
  ];
  const lines = [
    ...bundle.cautions,
    ...hostCautions(files),
    ...notesOnPage(bundle, request),
    `Published "${bundle.list.title}" to ${out}: ${facts.filter(Boolean).join(', ')}.`,
    isZip(out)
      ? 'Upload it to itch.io as an HTML project, or unzip it on any static host.'
      : 'Put that folder on any static host.',
  ];
  console.log(printable(lines.join('\n')));
}

/** The `story publish` command. Returns the exit code: 1 if nothing was published, 2 for wrong usage. */
export async function publish(args: string[], player: BuiltPlayer): Promise<number> {
  try {
    if (args.includes('--help') || args.includes('-h')) console.log(USAGE);
    else await run(readRequest(args), player);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof UserError || error instanceof ArchiveError))
      throw error;
    console.error(printable(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : error.message));
    return error instanceof UsageError ? 2 : 1;
  }
}
