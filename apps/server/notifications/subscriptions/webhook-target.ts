import ipaddr from 'ipaddr.js';
import { said } from '#events';

export const PRIVATE_TARGET = said(
  'is a private or link-local address. Set PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS=true to allow those',
  '是内网或链路本地地址。如需允许，请设置 PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS=true',
);

const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');

/** Only ordinary unicast passes, so a range that nobody thought of is refused and not let through. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_UNICAST));
}

/** What can be told from the URL alone. A name is checked again, by its addresses, at each connection. */
export function faultInTarget(url: URL, allowPrivate: boolean): string | undefined {
  if (url.username || url.password)
    return said('must not hold a password: verify the signature instead', '不能含有密码：请改为验证签名');
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  const isPrivate = ipaddr.isValid(host)
    ? !isPublicAddress(host)
    : /(^|\.)(localhost|local|internal)$|^[^.]*$/.test(host);
  return isPrivate && !allowPrivate ? PRIVATE_TARGET : undefined;
}
