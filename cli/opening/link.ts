// Reads what is at a link on the command line. A ZIP is downloaded at once, and a film's footage as it is played.
import { recognise, type Recognised } from '../../stories/files/recognise';
import type { Source } from '../../stories/files/source';
import { LinkError, failure } from '../../stories/links/failure';
import { MAX_SHELF_DEPTH, follow, plainName, type Linked } from '../../stories/links/follow';
import { checkedLink, type Web } from '../../stories/links/web';
import { ProgressBar } from '../terminal/progress-bar';
import { STOP_SIGNALS } from '../terminal/stop-signals';
import { UserError } from '../terminal/user-error';
import { nodeWeb } from './node-web';
import { ScratchFolder } from './scratch-folder';

/** The most that are fetched from a shelf and the shelves on it, all told. */
const MAX_TITLES = 100;

/** Lays titles out as the folders and archives of one shelf. */
class Gatherer {
  readonly sources: Source[] = [];
  private readonly names = new Set<string>();
  private fetched = 0;

  constructor(private readonly fetchLink: (address: string) => Promise<Linked>) {}

  async add(linked: Linked, depth = 1): Promise<void> {
    if (linked.kind === 'files') return this.place(linked);
    if (depth > MAX_SHELF_DEPTH) throw failure('linkNested', linked.address);
    for (const { title, address } of linked.titles) {
      if (this.fetched++ === MAX_TITLES) console.error(`Only the first ${MAX_TITLES} titles are opened.`);
      if (this.fetched > MAX_TITLES) return;
      try {
        await this.add(await this.fetchLink(address), depth + 1);
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        console.error(`${plainName(title)} is left out. ${error.message}`);
      }
    }
  }

  private place({ card, sources }: Linked & { kind: 'files' }): void {
    const wanted = card ? `${plainName(card.title)}/` : (sources[0]?.path ?? '');
    let name = wanted;
    for (let count = 2; this.names.has(name.toLowerCase()); count++) name = `${count} ${wanted}`;
    this.names.add(name.toLowerCase());
    for (const source of sources) this.sources.push({ ...source, path: card ? name + source.path : name });
  }
}

/** Fetches links one at a time, with a bar for each. The downloads that follow during the party are not shown. */
function fetcher(): (address: string) => Promise<Linked> {
  let bar: ProgressBar | undefined;
  const web: Web = nodeWeb(new ScratchFolder(), (bytes, total) => total && bar?.show(bytes / total));
  return async (address) => {
    bar = new ProgressBar('Downloading');
    return follow(web, address).finally(() => (bar = void bar?.end()));
  };
}

export async function foundAt(address: string): Promise<Recognised> {
  // A signal would end the process without running the exit handlers, which delete what has been downloaded.
  const stop = (): void => process.exit(1);
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    console.error(`Fetching from ${checkedLink(address).host}. Press Ctrl-C to cancel.`);
    const fetchLink = fetcher();
    const gatherer = new Gatherer(fetchLink);
    await gatherer.add(await fetchLink(address));
    if (gatherer.sources.length === 0) throw new UserError('Nothing on that shelf could be opened.');
    return await recognise(gatherer.sources);
  } catch (error) {
    throw error instanceof LinkError ? new UserError(error.message) : error;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
