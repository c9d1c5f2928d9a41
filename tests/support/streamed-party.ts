// A virtual party with a stream's chat.
import { AudienceDesk } from '../../shared/audience/desk';
import type { Sources } from '../../shared/protocol/audience';
import { setSources } from '../../shared/room/audience-ballots';
import { liveOf } from '../../shared/room/view';
import { partyOf } from './virtual-party';

const CHAT: Sources = { counts: 'each', name: 'The audience', chat: true, delayMs: 0 };

export async function streamed(guestCount: number, sources: Partial<Sources> = {}, settings = {}) {
  const [party, ...guests] = await partyOf(guestCount, settings);
  const changes: unknown[] = [];
  const desk = new AudienceDesk({
    world: party.world,
    room: () => party.room,
    changed: (_, ...change) => (changes.push(change), party.host.apply(() => undefined)),
  });
  const turnOn = (change: Partial<Sources> | null) =>
    party.host.apply((room, { now }) => setSources(room, change ? { ...CHAT, ...change } : undefined, now));
  turnOn(sources);
  const first = () => party.room.round?.audience?.first ?? NaN;
  /** One viewer for each pick. */
  const chat = (picks: string) =>
    [...picks].forEach((pick, viewer) => desk.chat(String(viewer), String(first() + Number(pick))));
  return {
    party,
    guests,
    desk,
    changes,
    turnOn,
    first,
    chat,
    live: () => liveOf(party.room, party.world.now()),
    close: () => party.order({ type: 'close', round: party.room.round?.id ?? '' }),
    async round(picks: string, guestPicks = '') {
      await party.offer();
      chat(picks);
      [...guestPicks].forEach((pick, index) => guests[index].vote(pick));
      await party.world.pass(21_000);
      return party.room.last?.result;
    },
  };
}
