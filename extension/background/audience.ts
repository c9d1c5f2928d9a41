import { parseChannel } from '../../shared/audience/channel';
import { AudienceDesk } from '../../shared/audience/desk';
import { readSms } from '../../shared/audience/sms';
import { TWITCH_CHAT_URL, TwitchChat } from '../../shared/audience/twitch';
import { formatCode } from '../../shared/code';
import { MAX_LABEL } from '../../shared/limits';
import type { Sources } from '../../shared/protocol/audience';
import { parse } from '../../shared/protocol/parts';
import { setSources } from '../../shared/room/audience-ballots';
import type { Room } from '../../shared/room/room';
import { tidy } from '../../shared/text';
import { socketLine } from '../../shared/transport/line';
import { realWorld } from '../../shared/world';
import { t } from '../../ui/words/screen';
import type { AudienceState } from '../popup-messages';
import { AudienceSettings, DEFAULT_AUDIENCE, audienceRecord } from '../records/audience';
import { AudienceJournal } from './audience-journal';
import type { Session } from './session';
import { SeenMessages } from './sms-seen';

/** The audience's votes are saved and shown in batches, this far apart. */
const BATCH_MS = 250;

interface PartyNow {
  room: Room;
  session: Session | undefined;
}

/** Keeps running the sources that the host or the site has turned on, and joins them to the room. */
export class Audience {
  private chat: { address: string; client: TwitchChat } | undefined;
  private batch: ReturnType<typeof setTimeout> | undefined;
  private readonly desk: AudienceDesk;

  private constructor(
    private readonly party: () => PartyNow,
    private settings: AudienceSettings,
    private readonly journal: AudienceJournal,
    private readonly seen: SeenMessages,
  ) {
    this.desk = new AudienceDesk({
      world: realWorld,
      room: () => party().room,
      changed: (round, voter, pick) => {
        journal.note(round, voter, pick);
        this.commitSoon();
      },
    });
  }

  static async load(room: Room, party: () => PartyNow): Promise<Audience> {
    const journal = new AudienceJournal();
    const [settings, seen] = await Promise.all([
      audienceRecord.read(),
      SeenMessages.load(),
      journal.restore(room),
    ]);
    return new Audience(party, settings ?? DEFAULT_AUDIENCE, journal, seen);
  }

  get state(): AudienceState {
    const { room, session } = this.party();
    const { counts, delaySeconds, number, party } = this.settings;
    const config = session?.transport.config;
    const { channel = config?.audience?.channel, sms = config?.audience?.sms?.on } =
      party === room.party ? this.settings : {};
    const site = config?.audience?.sms;
    return {
      counts,
      delaySeconds,
      number: number || (site?.number ?? ''),
      channel: parseChannel(channel ?? '') ?? null,
      chat: this.chat?.client.state,
      chatModes: this.chat?.client.modes ?? {},
      sms: Boolean(site && sms),
      webhook:
        session && site
          ? `${config.joinUrl ?? session.transport.site}/sms/${formatCode(session.code)}`
          : null,
    };
  }

  change(change: Partial<AudienceSettings>): void {
    const { party } = this.party().room;
    const lapsed = this.settings.party === party ? {} : { channel: undefined, sms: undefined };
    this.settings =
      parse(AudienceSettings, { ...this.settings, ...lapsed, ...change, party }) ?? this.settings;
    void audienceRecord.write(this.settings);
    this.follow();
    this.commitSoon();
  }

  /** Call this whenever the party may have changed. */
  follow(): void {
    const { room, session } = this.party();
    this.journal.forgetClosed(room);
    if (!session) return this.read(null);
    // Until the site has answered, the saved room knows best.
    const { config } = session.transport;
    if (!config) return;
    const { counts, delaySeconds, number, channel, sms } = this.state;
    this.read(channel, config.audience?.chatUrl);
    const chat = this.chat !== undefined && this.chat.client.state !== 'missing';
    const delayMs = chat ? delaySeconds * 1000 : 0;
    const sources: Sources | undefined =
      chat || sms
        ? { counts, name: t('theAudience'), chat, delayMs, sms: sms ? tidy(number, MAX_LABEL) : undefined }
        : undefined;
    if (JSON.stringify(sources) !== JSON.stringify(room.sources))
      session.host.apply((_, { now }) => setSources(room, sources, now));
  }

  /** A message that came up the transport and is no guest's. */
  async receive(text: string): Promise<void> {
    const { session } = this.party();
    const key = session?.transport.config?.audience?.sms?.key;
    const vote = key && text.startsWith(key) && (await readSms(text, session.code, key, Date.now()));
    if (!vote || !this.seen.add(vote.id)) return;
    this.desk.sms(vote.voter, vote.digits);
    this.commitSoon();
  }

  private read(channel: string | null, url = TWITCH_CHAT_URL): void {
    const address = channel === null ? undefined : `${url} ${channel}`;
    if (address === this.chat?.address) return;
    this.chat?.client.close();
    this.chat = undefined;
    if (!address || !channel || !URL.canParse(url)) return;
    const client = new TwitchChat({
      world: realWorld,
      dial: (events) => socketLine(new URL(url), events),
      channel,
      said: (viewer, text) => this.desk.chat(viewer, text),
      banned: (viewer) => this.desk.ban(viewer),
      changed: () => this.commitSoon(),
    });
    this.chat = { address, client };
  }

  private commitSoon(): void {
    this.batch ??= setTimeout(() => {
      const { room, session } = this.party();
      this.batch = undefined;
      this.journal.save(room);
      this.seen.save();
      session?.host.apply(() => undefined);
    }, BATCH_MS);
  }
}
