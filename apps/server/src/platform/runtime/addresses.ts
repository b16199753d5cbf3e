import { BlockList, isIP, SocketAddress } from "node:net";

const LOOPBACK = ["127.0.0.0/8", "::1"];

/** One spelling for each address. A dual-stack socket reports IPv4 senders as `::ffff:a.b.c.d`. */
export function plainAddress(address: string): string {
  if (isIP(address) !== 6) return address;
  const spelled = new SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address;
  return spelled.replace(/^::ffff:(?=\d+\.)/, "");
}

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** Tests an address against addresses, CIDR ranges and the word `loopback`. Any other entry matches nothing. */
export function addressMatcher(entries: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const entry of entries.flatMap((text) => (text.trim() === "loopback" ? LOOPBACK : text.trim()))) {
    const [, network = "", bits] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const allBits = isIP(network) === 6 ? 128 : 32;
    const prefix = Number(bits ?? allBits);
    if (isIP(network) && prefix <= allBits) list.addSubnet(network, prefix, familyOf(network));
  }
  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address));
}
