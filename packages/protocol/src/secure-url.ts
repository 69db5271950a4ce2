const loopbackHost = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Credentials and keys travel by HTTPS. Plain HTTP is accepted for loopback addresses only. */
export function isSecureUrl(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || (protocol === 'http:' && loopbackHost.test(hostname));
}
