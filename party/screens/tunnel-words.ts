// What the host is told about the tunnel of `--online`.
import type { TunnelState } from '../../shared/transport/config';
import { t } from '../../ui/words/host';
import type { Words } from '../../ui/words/host/en';
import type { HostedRoom } from '../hosted-room';

const TUNNEL_WORDS: Record<Exclude<TunnelState, 'open'>, keyof Words> = {
  connecting: 'tunnelConnecting',
  spreading: 'tunnelSpreading',
  misrouted: 'tunnelMisrouted',
  lost: 'tunnelLost',
  moved: 'tunnelMoved',
  unconfirmed: 'tunnelUnconfirmed',
};

/** Null if there is no tunnel, or if all is well with it. */
export function tunnelNews(hosted: HostedRoom | undefined): string | null {
  const state = hosted?.link.config?.tunnel;
  return state && state !== 'open' ? t(TUNNEL_WORDS[state]) : null;
}

/** The tunnel is all that the party waits for, and nothing is wrong with it. */
export function isTunnelOpening(hosted: HostedRoom | undefined): boolean {
  const state = hosted?.link.state === 'online' ? hosted.link.config?.tunnel : undefined;
  return state === 'connecting' || state === 'spreading';
}
