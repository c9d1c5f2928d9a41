// The starter shelf is a published shelf whose page is the site's own player: the demo, and each folder in starter/.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import webpack, { type Compiler } from 'webpack';
import { workAt } from '../../cli/opening/work';
import { coverOf } from '../../stories/published/cover';
import {
  LIST_NAME,
  listText,
  shelfEntry,
  type Card,
  type FilmList,
  type List,
} from '../../stories/published/list';
import { fromRoot } from './common';

/** What a folder's about.json holds. */
interface About {
  description: string;
  minutes: number;
}

const DEMO: About = {
  description: 'A raccoon and a goose set out to steal a cake. A quick one to try first.',
  minutes: 2.5,
};

/** The files of a title by their paths from /play/, and its entry on the shelf. */
interface Shelved {
  files: [string, Buffer][];
  entry: Card & { list: string };
}

const listFile = (list: List): Buffer => Buffer.from(listText(list));

async function shelved(folder: string, place: string, { description, minutes }: About): Promise<Shelved> {
  const { found } = await workAt(fromRoot(folder));
  const title = 'film' in found ? found.film?.story?.title : undefined;
  if (!title) throw new Error(`${folder} holds no film with a title.`);
  const sources = found.items.filter(({ kind }) => kind !== 'unrelated').map(({ source }) => source);
  const picture = coverOf(found)?.path;
  const card = { title, description, lengthMs: minutes * 60_000 };
  const files = sources.filter(({ path }) => path !== picture).map(({ path, size }) => ({ path, size }));
  const list: FilmList = { version: 1, kind: 'film', ...card, picture, files };
  return {
    files: [
      ...sources.map(({ path }): [string, Buffer] => [
        `${place}/${path}`,
        readFileSync(fromRoot(`${folder}/${path}`)),
      ]),
      [`${place}/${LIST_NAME}`, listFile(list)],
    ],
    entry: shelfEntry(`${place}/`, list),
  };
}

async function starterFiles(): Promise<[string, Buffer][]> {
  const stories = (existsSync(fromRoot('starter')) ? readdirSync(fromRoot('starter')) : [])
    .sort()
    .map((name) => `starter/${name}`)
    .filter((folder) => existsSync(fromRoot(`${folder}/about.json`)));
  const aboutOf = (folder: string): About =>
    JSON.parse(readFileSync(fromRoot(`${folder}/about.json`), 'utf8'));
  const all = await Promise.all([
    shelved('player/demo', 'demo', DEMO),
    ...stories.map((folder) => shelved(folder, folder, aboutOf(folder))),
  ]);
  const shelf: List = {
    version: 1,
    kind: 'shelf',
    title: 'Show of Hands',
    titles: all.map(({ entry }) => entry),
  };
  return [...all.flatMap(({ files }) => files), [LIST_NAME, listFile(shelf)]];
}

/** Writes the shelf beside the player. It only copies files and lists them, so it needs no ffmpeg. */
export function starterShelfPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('StarterShelf', (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: 'StarterShelf', stage }, async () => {
      for (const folder of ['starter', 'player/demo']) compilation.contextDependencies.add(fromRoot(folder));
      for (const [path, bytes] of await starterFiles())
        compilation.emitAsset(path, new webpack.sources.RawSource(bytes));
    });
  });
}
