import type { NetworkInterfaceInfo } from 'node:os';

/** Containers, virtual machines, VPNs and tunnels, as Linux, macOS and Windows name them. */
const VIRTUAL =
  /^(docker|br-|veth(?!ernet)|virbr|vmnet|vboxnet|lxc|lxd|cni|flannel|podman|tun|tap|utun|wg|zt|ppp|ipsec|awdl|llw|bridge\d|ham\d|nordlynx|proton|cscotun|gpd)|vpn|tailscale|zerotier|wireguard|virtualbox|vmware|wsl|default switch|nat\)|bluetooth|warp/i;
const VIRTUAL_MACS = /^(02:42|0a:00:27|00:50:56:c0|00:00:00:00:00:00)/i;
/** Hyper-V's switches. An external one takes over the real adapter's address; an internal one leads nowhere. */
const HYPER_V = /^vEthernet/i;
const WIRELESS = /^(wl|wi-?fi|wireless)/i;
const WIRED = /^(en|eth)/i;
const PRIVATE = /^(192\.168|10|172\.(1[6-9]|2\d|3[01]))\./;

/** The IPv4 address that a phone on the same network is most likely to reach. */
export function lanAddress(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string | undefined {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(
        ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
      )
      .filter(({ mac }) => !VIRTUAL.test(name) && !VIRTUAL_MACS.test(mac))
      .map(({ address }) => ({
        address,
        score:
          4 * Number(PRIVATE.test(address)) +
          2 * Number(WIRELESS.test(name)) +
          Number(WIRED.test(name)) -
          8 * Number(HYPER_V.test(name)),
      })),
  );
  return candidates.sort((a, b) => b.score - a.score)[0]?.address;
}
