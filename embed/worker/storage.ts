import type { Stores } from '../../party/ports';
import { realWorld } from '../../shared/world';
import type { Opening } from '../messages';
import { type OtherTabs, type TabMessage, claimParty } from './claim';
import { openDatabase } from './database';
import { openStores } from './stores';

export interface PartyStorage extends Stores {
  problem?: 'blocked' | 'full';
}

function otherTabs(name: string): OtherTabs {
  // Opened on first use: a browser that blocks storage may refuse this too, and then it is never needed.
  let channel: BroadcastChannel | undefined;
  const opened = (): BroadcastChannel => (channel ??= new BroadcastChannel(name));
  return {
    tell: (message) => opened().postMessage(message),
    listen: (listener) => (opened().onmessage = ({ data }: MessageEvent<TabMessage>) => listener(data)),
  };
}

/** Claims the party for this tab, and opens its stores. Undefined if another tab is hosting it. */
export async function openStorage(
  { site, folder, how }: Opening,
  { changed, lost }: { changed(): void; lost(): void },
): Promise<PartyStorage | undefined> {
  // A portal serves many authors' stories from one origin, and each has a party of its own.
  const name = `show-of-hands ${site} ${folder}`;
  const database = openDatabase(name);
  const claim = await claimParty(
    { database, tabs: otherTabs(name), world: realWorld, lost },
    how === 'take-over',
  );
  if (claim === 'elsewhere') return undefined;
  const state: Pick<PartyStorage, 'problem'> = { problem: typeof claim === 'string' ? claim : undefined };
  const full = (): void => {
    state.problem = 'full';
    changed();
  };
  return Object.assign(state, await openStores(database, claim, { full, lost }, how !== 'start'));
}
