// Advice in the terminal when the QR code has been up for a while and no other device has reached this computer.
import type { Env } from '../settings/environment';

const PATIENCE_MS = 60_000;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

function firewallAdvice(platform: string, env: Env, port: string): string[] {
  if (platform === 'win32') {
    return [
      'Windows marks a new Wi-Fi as Public, and then keeps phones out. On a network that you trust, open Settings >\n' +
        '    Network & internet > Wi-Fi > your network, and choose Private.',
      'In Windows Security > Firewall & network protection > Allow an app through firewall, tick Private for Node.js.',
    ];
  }
  if (platform === 'darwin')
    return ['In System Settings > Network > Firewall > Options, allow incoming connections for node.'];
  if (env.WSL_DISTRO_NAME)
    return [
      "WSL usually has a network of its own, which phones cannot reach. Run this with Windows' own Node.",
    ];
  return [`If there is a firewall, open TCP port ${port}, for example with: sudo ufw allow ${port}/tcp`];
}

export function noPhoneAdvice(link: string, platform: string, env: Env): string {
  const { hostname, port } = new URL(link);
  const steps = [
    "Put the phone on this computer's Wi-Fi, with no VPN.",
    ...firewallAdvice(platform, env, port || '80'),
    "Guest, hotel and campus Wi-Fi often keeps devices apart. Put everyone on a phone's hotspot.",
    `If ${hostname} is not this computer's address on that network, give the right one with --host.`,
  ];
  return ['\nNo phone has reached this computer yet. If one cannot open the link:', ...steps].join('\n  - ');
}

/** Gives the advice at most once, and never after a device has got through. */
export class PhoneWatch {
  private timer: NodeJS.Timeout | undefined;
  private isOver = false;

  constructor(private readonly advise: (link: string) => void) {}

  /** Starts the wait, once a join link has been shown. A link that only this computer can open is ignored. */
  invited(link: string): void {
    clearTimeout(this.timer);
    if (this.isOver || LOOPBACK.test(new URL(link).hostname)) return;
    this.timer = setTimeout(() => {
      this.isOver = true;
      this.advise(link);
    }, PATIENCE_MS).unref();
  }

  arrived(): void {
    this.isOver = true;
    clearTimeout(this.timer);
  }
}
