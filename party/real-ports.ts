// The clock and the network as any browser has them. A shell adds storage.
import { readSms } from '../shared/audience/sms';
import { inOrder } from '../shared/protocol/in-order';
import { checkUp, writeDown, writeDownNow } from '../shared/protocol/wire';
import { type Identity, codeOf } from '../shared/protocol/signing';
import { socketLine } from '../shared/transport/line';
import { SiteTransport } from '../shared/transport/site';
import { realWorld } from '../shared/world';
import type { Clock, Network, SiteLink, SiteLinkListener } from './ports';

function linkToSite(site: string, identity: Identity, listener: SiteLinkListener): SiteLink {
  const code = codeOf(identity.key);
  const inTurn = inOrder();

  async function receive(text: string): Promise<void> {
    const smsKey = transport.config?.audience?.sms?.key;
    if (smsKey && text.startsWith(smsKey)) {
      const vote = await readSms(text, code, smsKey, Date.now());
      if (vote) listener.sms(vote);
      else listener.refused('a text vote that is wrongly signed, or ten minutes off this computer’s clock');
    } else {
      const up = await checkUp(text, code);
      if (typeof up === 'string') listener.refused(up);
      else listener.guest(up.id, up.message);
    }
  }

  const transport = new SiteTransport(
    site,
    { role: 'host', code, identity, hasEnded: listener.hasEnded },
    { message: (text) => void receive(text), change: () => listener.changed() },
    realWorld,
  );
  return {
    get state() {
      return transport.state;
    },
    get config() {
      return transport.config;
    },
    get cadence() {
      return transport.cadence;
    },
    send(message, to) {
      transport.useLanes(message.lanes ?? 0);
      inTurn(writeDown(identity, code, message), (text) => transport.send(text, to));
    },
    sendLast: (message) => transport.sendLast(writeDownNow(identity, code, message)),
    probe: () => transport.probe(),
    backlog: () => transport.backlog(),
    lastFailure: () => transport.lastFailure(),
    close: () => transport.close(),
  };
}

export const realPorts: Clock & Network = {
  world: realWorld,
  wallClock: () => Date.now(),
  linkToSite,
  dialChat: (url, events) => socketLine(url, events),
};
