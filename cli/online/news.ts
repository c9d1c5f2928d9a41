// What the terminal says about the tunnel.
import type { TunnelReport } from './tunnel';

const QUICK_TUNNEL_TERMS =
  'Cloudflare offers quick tunnels for testing, with no promise of uptime and at most 200 requests in flight, of\n' +
  'which each phone holds one or two. For more, --online can use a named tunnel of your own: see --help.';

const FULL =
  'The tunnel is full, and Cloudflare is turning phones away. A named tunnel takes more: see --help.';

function newsOf({ state, address, port, complaint, isFull }: TunnelReport, isQuick: boolean): string {
  if (isFull) return FULL;
  switch (state) {
    case 'connecting':
      return isQuick
        ? `Opening a quick tunnel with cloudflared. The QR code waits for it.\n${QUICK_TUNNEL_TERMS}`
        : 'Opening your named tunnel with cloudflared. The QR code waits for it.';
    case 'spreading':
      return 'The tunnel is connected. Waiting about 20 seconds, until phones can find its address.';
    case 'open':
      return `The party is online at ${address}. Only this computer may host there.`;
    case 'moved':
      return `The tunnel is back, with a new address: ${address}. Everyone must scan again.`;
    case 'unconfirmed':
      return (
        `The tunnel is connected, but this computer cannot open ${address}. This network may block that name, ` +
        'or not know it yet. If a phone cannot open it either, switch the phone to mobile data.'
      );
    case 'misrouted':
      return (
        `The tunnel is connected, but ${address} does not lead to this party. In Cloudflare's dashboard, ` +
        `route that name through this tunnel to http://127.0.0.1:${port}, with no login in front.`
      );
    case 'lost':
      return (
        "The tunnel is down, so phones cannot reach the party. Trying again. Check this computer's internet connection." +
        (complaint ? `\ncloudflared said: ${complaint}` : '')
      );
  }
}

/** Prints each change once. While the tunnel is down cloudflared keeps complaining, and only the first is shown. */
export function tunnelTeller(isQuick: boolean, print = console.log): (report: TunnelReport) => void {
  let last: TunnelReport | undefined;
  return (report) => {
    const isNews = report.state !== last?.state || report.isFull !== last.isFull;
    if (!isNews && (last?.complaint || !report.complaint)) return;
    print(`\n${newsOf(report, isQuick)}`);
    last = report;
  };
}
