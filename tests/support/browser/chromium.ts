import { chromium, type Browser } from 'playwright-core';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';

/** Names under .test reach loopback, as plain-HTTP LAN names would; every other name fails. */
export const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // Mostly the address bar's own pages, which cost each window two more processes.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,MediaRouter,PaintHolding,OptimizationHints,Translate,SuppressFullscreenFromUnfocusedView',
];

/** A browser without the extension: for phones, and for the player on its own. */
export function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: testBrowserPath(), args: [...LOOPBACK_ONLY, ...args] });
}
