import type { NetworkInterfaceInfo } from 'node:os';

/** Containers, virtual machines, VPNs and tunnels, as Linux, macOS and Windows name them. */
const VIRTUAL =
  /^(docker|br-|veth(?!ernet)|virbr|vme?net|vboxnet|vnic|feth|lxc|lxd|cni|flannel|podman|tun|tap|utun|wg|zt|ppp|ipsec|awdl|llw|bridge\d|ham\d|nordlynx|proton|cscotun|gpd)|vpn|tailscale|zerotier|wireguard|hamachi|mullvad|virtualbox|vmware|wsl|default switch|nat\)|bluetooth|loopback|warp/i;
/** Windows calls many of those just "Ethernet 2". These are Docker's, VirtualBox's, VMware's, TAP's and a tunnel's. */
const VIRTUAL_MACS = /^(02:42|0a:00:27|00:50:56:c0|00:ff|00:00:00:00:00:00)/i;
/** Hyper-V's switches. An external one takes over the real adapter's address; an internal one leads nowhere. */
const HYPER_V = /^vEthernet/i;
/** Only an internal switch has one of Hyper-V's own hardware addresses, whatever language its name is in. */
const HYPER_V_MAC = /^00:15:5d/i;
/** Windows' own hotspot: "Local Area Connection* 2", with the star in every language. */
const HOTSPOT = /\* ?\d+$/;
const WIRELESS =
  /^(wl|wi-?fi|wireless|drahtlos)|sans fil|inalámbrica|sem fio|беспровод|无线|無線|ワイヤレス|무선/i;
const WIRED = /^(en|eth|以太网|乙太網路|イーサネット|이더넷)/i;
const PRIVATE = /^(192\.168|10|172\.(1[6-9]|2\d|3[01]))\./;
/** What a computer gives itself when no router answers, and on a network that has only IPv6. */
const SELF_ASSIGNED = /^(169\.254|192\.0\.0)\./;

function isReachable(name: string, { family, internal, address, mac }: NetworkInterfaceInfo): boolean {
  const isVirtual =
    VIRTUAL.test(name) || VIRTUAL_MACS.test(mac) || (HYPER_V.test(name) && HYPER_V_MAC.test(mac));
  return family === 'IPv4' && !internal && !SELF_ASSIGNED.test(address) && !isVirtual;
}

/** Each consideration outweighs all those after it. */
function score(name: string, address: string): number {
  return [
    !HYPER_V.test(name),
    PRIVATE.test(address),
    // An address that ends in .1 is usually that of a network which this computer has made itself.
    !HOTSPOT.test(name) && !address.endsWith('.1'),
    WIRELESS.test(name),
    WIRED.test(name),
  ].reduce((sum, holds) => 2 * sum + Number(holds), 0);
}

/** The IPv4 address that a phone on the same network is most likely to reach. */
export function lanAddress(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string | undefined {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter((each) => isReachable(name, each))
      .map(({ address }) => ({ address, score: score(name, address) })),
  );
  return candidates.sort((a, b) => b.score - a.score)[0]?.address;
}
