import { runCloudflared } from './cloudflared';
import { tunnelTeller } from './news';
import type { TunnelPlan } from './plan';
import { Tunnel } from './tunnel';
import { visit } from './visit';

/** A tunnel with the real program, network and terminal. Nothing runs until it is opened. */
export function tunnelFor(plan: TunnelPlan): Tunnel {
  const isQuick = !plan.named;
  return new Tunnel({
    isQuick,
    run: (port) => runCloudflared(plan, port),
    visit,
    tell: tunnelTeller(isQuick),
  });
}
