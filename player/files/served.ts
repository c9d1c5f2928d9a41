import * as v from 'valibot';
import { percentEncoded } from '../../shared/text/file-names';
import { t } from '../../ui/words/player';
import { unreadable, type Source } from '../../stories/files/source';
import { fromFile, fromUrl } from './sources';

export interface Served {
  name: string;
  sources: Source[];
  /** The path of the video that the command was given. */
  film?: string;
}

const DEMO = '/play/demo/';

const Listing = v.object({
  name: v.string(),
  files: v.array(
    v.object({
      path: v.string(),
      size: v.number(),
      modifiedMs: v.optional(v.number()),
      isIncomplete: v.optional(v.boolean()),
      isRemote: v.optional(v.boolean()),
    }),
  ),
  film: v.optional(v.string()),
  links: v.optional(v.array(v.object({ path: v.string(), isBroken: v.boolean() })), []),
});

async function get(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(t('serverAnswered', { status: response.status }));
  return response;
}

export async function servedFolder(token: string): Promise<Served> {
  const root = `/folder/${encodeURIComponent(token)}/`;
  const { name, files, film, links } = v.parse(Listing, await (await get(`${root}?links`)).json());
  const sources = files.map((file) => fromUrl(root + percentEncoded(file.path), { ...file, inFolder: true }));
  const barred = links.map(({ path, isBroken }) =>
    unreadable(path, t(isBroken ? 'linkBroken' : 'linkOutside')),
  );
  return { name, film, sources: [...sources, ...barred] };
}

export async function servedDemo(): Promise<Served & { video: Source; picturesUrl: string }> {
  const sources = await Promise.all(
    ['segments.json', 'moments.json', 'demo.en.vtt'].map(async (name) =>
      fromFile(new File([await (await get(DEMO + name)).blob()], name)),
    ),
  );
  const video = fromUrl(`${DEMO}demo.mp4`, { path: 'demo.mp4', size: 0, inFolder: false });
  return { name: 'Demo', sources, video, picturesUrl: new URL(DEMO, location.href).href };
}
