// Decides which tab hosts. Every tab of a page reads the same host key, and only one may use it. Web Locks need HTTPS,
// so a tab asks the others whether one is hosting, and if none is, writes its own id as the database's owner.
import { type World, randomId } from '../../shared/world';
import { type Database, isFull } from './database';

/** A tab that takes longer to answer loses the party to the one that asked. */
const ANSWER_MS = 300;
/** Safari has been known never to open a database. */
const DATABASE_MS = 3000;

export type TabMessage = 'anyone' | 'hosting' | 'new-owner';

/** Reaches every other tab that has the same database. */
export interface OtherTabs {
  tell(message: TabMessage): void;
  listen(listener: (message: TabMessage) => void): void;
}

/** With `blocked` or `full` no owner could be written, so the tab hosts from memory, under a new key. */
export type Claim = { owner: string } | 'elsewhere' | 'blocked' | 'full';

export interface ClaimPorts {
  database: Database;
  tabs: OtherTabs;
  world: World;
  /** Another tab has taken the party since it was claimed. */
  lost(): void;
}

function isAnyoneHosting({ tabs, world }: ClaimPorts): Promise<boolean> {
  return new Promise((resolve) => {
    tabs.listen((message) => message === 'hosting' && resolve(true));
    world.after(ANSWER_MS, () => resolve(false));
    tabs.tell('anyone');
  });
}

function defend(owner: string, { database, tabs, lost }: ClaimPorts): void {
  tabs.listen(async (message) => {
    if (message === 'anyone') tabs.tell('hosting');
    // Two tabs that start together both announce this. The one whose id is in the database wins.
    if (message === 'new-owner' && (await database.owner().catch(() => undefined)) !== owner) lost();
  });
  tabs.tell('new-owner');
}

/** With `takeOver`, the party is taken even from a tab that is hosting it. */
export async function claimParty(ports: ClaimPorts, takeOver: boolean): Promise<Claim> {
  const { database, world } = ports;
  const found = await new Promise<{ owner: unknown } | undefined>((resolve) => {
    world.after(DATABASE_MS, () => resolve(undefined));
    database.owner().then(
      (owner) => resolve({ owner }),
      () => resolve(undefined),
    );
  });
  if (!found) return 'blocked';
  if (found.owner !== undefined && !takeOver && (await isAnyoneHosting(ports))) return 'elsewhere';
  const owner = randomId(world.random);
  try {
    await database.setOwner(owner);
  } catch (error) {
    return isFull(error) ? 'full' : 'blocked';
  }
  defend(owner, ports);
  return { owner };
}
