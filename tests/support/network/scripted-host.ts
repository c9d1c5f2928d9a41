// A host without a browser: the real room, encryption and transport, run in Node.
import { Host } from '../../../shared/authority/host';
import { DEFAULT_SETTINGS } from '../../../shared/protocol/parts';
import { HostWire } from '../../../shared/protocol/encryption/host-wire';
import { showPage } from '../../../shared/room/follow-page';
import { newRoom } from '../../../shared/room/room';
import { codeOf, identityOf, newSecret } from '../../../shared/protocol/signing';
import { type Connection, PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { realWorld } from '../../../shared/world';
import { afterwards } from '../cleanup';
import { type Route, connect } from './scripted-phone';

export function scriptedHost(route: Route) {
  const { world = realWorld } = route;
  const identity = identityOf(newSecret());
  const code = codeOf(identity.key);
  const wire = new HostWire(identity);
  const states: Connection[] = [];
  const transport = connect(
    route,
    { role: 'host', code, identity },
    {
      message: (text) =>
        void wire.check(text).then((up) => typeof up !== 'string' && host.receive(up.id, up.message)),
      connection: (state) => states.push(state) && state === 'online' && host.connected(),
    },
  );
  const host: Host = new Host(newRoom(DEFAULT_SETTINGS, world.now(), world.random), {
    world,
    cadence: () => (route.transport?.type === 'pubnub' ? PUBNUB_CADENCE : RELAY_CADENCE),
    send(message, to) {
      transport.useLanes?.(message.lanes ?? 0);
      void wire.write(message).then((text) => transport.send(text, to));
    },
    backlog: () => transport.backlog?.() ?? 0,
    saveJournal: async () => undefined,
    probe: () => transport.probe(),
    save: async () => undefined,
    committed: () => undefined,
  });
  afterwards(() => host.stop());

  function offer(): void {
    const options = [{ label: 'Left' }, { label: 'Right' }];
    const choice = {
      key: `key${world.now()}`,
      question: 'Which?',
      options,
      digits: 0,
      timing: 'waits',
    } as const;
    const page = { title: 'Film', state: 'playing', playback: 'playing', choice, step: null } as const;
    host.apply((room, context) => showPage(room, page, context));
  }
  return { host, code, states, offer };
}
