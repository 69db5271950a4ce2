// The caller's network address, for limits alone. It is never stored or logged.
import { isIPv4, isIPv6 } from 'node:net';
import type { Context } from 'hono';
import type { Config } from '../config.ts';

/** An IPv4 address as it is, and for IPv6 its /64, all of which one subscriber has. Undefined if it is neither. */
function networkOf(written = ''): string | undefined {
  // Some proxies add the port.
  const address = written.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (isIPv4(address)) return address;
  const [unzoned = ''] = address.split('%');
  if (!isIPv6(unzoned)) return undefined;

  const shortest = new URL(`http://[${unzoned}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = shortest.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  const isMappedIPv4 = groups.slice(0, 6).join(':') === '0:0:0:0:0:ffff';
  if (!isMappedIPv4) return `${groups.slice(0, 4).join(':')}::/64`;
  const halves = groups.slice(6).map((group) => parseInt(group, 16));
  return halves.flatMap((half) => [half >> 8, half & 255]).join('.');
}

/** Each proxy adds its caller at the end of the list. Whatever stands before those entries, the caller wrote. */
function forwardedAddress(c: Context, { trustedProxies, addressHeader }: Config): string | undefined {
  if (trustedProxies) return networkOf(c.req.header('x-forwarded-for')?.split(',').at(-trustedProxies));
  return addressHeader && networkOf(c.req.header(addressHeader));
}

/** Empty if it is not known. */
export function addressOf(c: Context, config: Config): string {
  const { incoming } = (c.env ?? {}) as { incoming?: { socket: { remoteAddress?: string } } };
  return forwardedAddress(c, config) ?? networkOf(incoming?.socket.remoteAddress) ?? '';
}

/** Whether the request seems to have come through a proxy whose address is taken for the caller's. */
export function isProxyTakenForCaller(c: Context, config: Config): boolean {
  const seemsProxied = config.trustedProxies || config.addressHeader || c.req.header('x-forwarded-for');
  return Boolean(seemsProxied) && forwardedAddress(c, config) === undefined;
}
