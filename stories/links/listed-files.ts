// The files of a published film. Its story is fetched at once, and its footage only as it is needed.
import { staysInside } from '../archive/entry-names';
import { MAX_ENTRIES, MAX_UNPACKED_GB } from '../archive/limits';
import { MAX_STORY_BYTES } from '../engine/json';
import { kindByName } from '../files/names';
import { fromBytes, inBatches, totalSize, type Source } from '../files/source';
import { addressIn, type FilmList } from '../published/list';
import { isPageName } from '../twine/reading/read-file';
import { failure } from './failure';
import { ask, bytesOf, counting, type Answer, type Chunks, type Web } from './web';

interface Listed {
  path: string;
  size: number;
  address: string;
}

/** Some hosts answer for a file that they lack with their front page. */
async function askFor(web: Web, file: Listed, headers?: Record<string, string>): Promise<Answer> {
  const answer = await ask(web, file.address, headers);
  if (!answer.isPage || isPageName(file.path)) return answer;
  answer.end();
  throw failure('linkMissing', file.address, 404);
}

const factsOf = ({ path, address }: Listed): Omit<Source, 'size' | 'read'> => ({
  path,
  inFolder: true,
  isRemote: true,
  isIncomplete: false,
  url: () => address,
});

/** Git may have changed the ends of a text's lines, so its size in the list is not insisted on. */
async function storyFiles(web: Web, files: Listed[]): Promise<Source[]> {
  const total = totalSize(files);
  let done = 0;
  return inBatches(files, async (file) => {
    const answer = await askFor(web, file);
    let own = 0;
    const chunks = counting(answer.chunks, (bytes) => {
      web.onProgress((done += bytes - own), total);
      own = bytes;
      if (done > MAX_STORY_BYTES) throw failure('linkTooLarge', file.address);
    });
    const bytes = await bytesOf({ ...answer, chunks }, MAX_STORY_BYTES);
    return { ...fromBytes(bytes, file.path), ...factsOf(file) };
  });
}

/** Subtitles and pictures are small, and a host may compress them, so they are not read in ranges. */
function smallFile(web: Web, file: Listed): Source {
  return {
    ...factsOf(file),
    size: file.size,
    async read(start, end) {
      const bytes = await bytesOf(await askFor(web, file), MAX_STORY_BYTES);
      return bytes.subarray(start, end < file.size ? end : undefined);
    },
  };
}

async function* wholeFile(web: Web, { size, address }: Listed, chunks: Chunks): Chunks {
  let done = 0;
  yield* counting(chunks, (bytes) => {
    web.onProgress((done = bytes), size);
    if (bytes > size) throw failure('linkChanged', address);
  });
  if (done < size) throw failure('linkCutShort', address);
}

/** A video or a sound is read in ranges. A host that ignores them sends the whole file, which is then kept. */
function footageFile(web: Web, file: Listed, host: { servesRanges?: boolean }): Source {
  let copying: Promise<Source> | undefined;
  let copy: Source | undefined;

  async function keep({ chunks }: Answer): Promise<Source> {
    try {
      return (copy = await web.keep(file.path, wholeFile(web, file, chunks)));
    } catch (error) {
      // The next read tries again.
      copying = undefined;
      throw error;
    }
  }

  async function read(start: number, end: number): Promise<Uint8Array> {
    const length = Math.min(end, file.size) - start;
    if (length <= 0) return new Uint8Array();
    if (copying) return (await copying).read(start, end);
    const answer = await askFor(web, file, { Range: `bytes=${start}-${start + length - 1}` });
    host.servesRanges = answer.isPart;
    if (answer.isPart) return bytesOf(answer, length);
    // Another read may have begun the copy meanwhile.
    if (copying) answer.end();
    return (await (copying ??= keep(answer))).read(start, end);
  }

  return {
    ...factsOf(file),
    size: file.size,
    read,
    url: () => copy?.url() ?? file.address,
    prepare: async () => void (host.servesRanges || (await read(0, 1))),
  };
}

const isStoryFile = ({ path, size }: Listed): boolean => !kindByName(path) && size <= MAX_STORY_BYTES;

/** `address` is the list's. The limits are those of an archive. */
export async function listedFiles(web: Web, address: string, list: FilmList): Promise<Source[]> {
  if (!list.files.every(({ path, at = path }) => staysInside(path) && staysInside(at)))
    throw failure('linkDamaged', address);
  const files = list.files.map(({ path, size, at = path }) => ({
    path,
    size,
    address: addressIn(address, at),
  }));
  const story = files.filter(isStoryFile);
  if (
    files.length > MAX_ENTRIES ||
    totalSize(files) > MAX_UNPACKED_GB * 1e9 ||
    totalSize(story) > MAX_STORY_BYTES
  )
    throw failure('linkTooLarge', address);
  const host = {};
  const others = files
    .filter((file) => !isStoryFile(file))
    .map((file) =>
      /picture|subtitles/.test(kindByName(file.path) ?? '')
        ? smallFile(web, file)
        : footageFile(web, file, host),
    );
  return [...(await storyFiles(web, story)), ...others];
}
