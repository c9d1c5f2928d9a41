import { Host } from '../../shared/host/host';
import { inOrder } from '../../shared/in-order';
import { readUp, writeDown } from '../../shared/protocol/wire';
import type { Journal } from '../../shared/room/journal';
import type { Effect, Room, StoredRoom } from '../../shared/room/room';
import { type Identity, codeOf } from '../../shared/signing';
import { SiteTransport } from '../../shared/transport/site';
import { realWorld } from '../../shared/world';

/** Chrome stops a worker after 30 s without an extension call, even with a long poll open. */
const KEEP_AWAKE_MS = 10_000;

interface SessionPorts {
  save(room: StoredRoom): Promise<void>;
  saveJournal(journal: Journal): Promise<void>;
  changed(effects: Effect[]): void;
  /** A message that no guest signed. */
  other(text: string): void;
}

/** A room on the air: its host, joined to the site's transport under one key. */
export class Session {
  readonly code: string;
  readonly host: Host;
  readonly transport: SiteTransport;
  private readonly keepAwake = setInterval(() => void chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS);

  constructor(room: Room, identity: Identity, site: string, ports: SessionPorts) {
    const code = (this.code = codeOf(identity.key));
    this.transport = new SiteTransport(
      site,
      { role: 'host', code, identity },
      {
        message: (text) =>
          void readUp(text, code).then((up) =>
            up ? this.host.receive(up.id, up.message) : ports.other(text),
          ),
        change: (state) => {
          if (state === 'online') this.host.connected();
          ports.changed([]);
        },
      },
      realWorld,
    );
    const inTurn = inOrder();
    this.host = new Host(room, {
      world: realWorld,
      cadence: () => this.transport.cadence,
      send: (message, to) => {
        this.transport.useLanes(message.lanes ?? 0);
        inTurn(writeDown(identity, code, message), (text) => this.transport.send(text, to));
      },
      probe: () => this.transport.probe(),
      backlog: () => this.transport.backlog(),
      save: ports.save,
      saveJournal: ports.saveJournal,
      committed: ports.changed,
    });
  }

  close(): void {
    clearInterval(this.keepAwake);
    this.host.stop();
    this.transport.close();
  }
}
