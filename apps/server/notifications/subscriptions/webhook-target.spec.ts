import { faultInTarget, isPublicAddress } from './webhook-target.js';

// Pure functions: nothing here is ever connected to. The ranges are IANA's special-purpose registries.
describe('a webhook target', () => {
  it.each([
    'http://127.0.0.1/',
    'http://2130706433/',
    'http://0x7f.1/',
    'http://0.0.0.0/',
    'http://10.0.0.1/',
    'http://172.16.0.0/',
    'http://172.31.255.255/',
    'http://192.168.1.1/',
    'http://169.254.0.1/',
    'http://100.64.0.1/',
    'http://224.0.0.1/',
    'http://[::1]/',
    'http://[::]/',
    'http://[fe80::1]/',
    'http://[fd00::1]/',
    'http://[::ffff:10.0.0.1]/',
    'http://[::10.0.0.1]/',
    'http://[64:ff9b::a00:1]/',
    'http://[2002:a00:1::]/',
    'http://LOCALHOST./',
    'http://app.localhost/',
    'http://intranet/',
  ])('%s is refused unless the setting allows it', (url) => {
    expect(faultInTarget(new URL(url), false)).toMatch(/private/);
    expect(faultInTarget(new URL(url), true)).toBeUndefined();
  });

  it.each(['172.15.255.255', '172.32.0.0', '100.128.0.0', '2a00::1'])('%s is public', (address) => {
    expect(isPublicAddress(address)).toBe(true);
  });

  it('may be a name, but may not hold a password', () => {
    expect(faultInTarget(new URL('https://hooks.example.com/a'), false)).toBeUndefined();
    expect(faultInTarget(new URL('https://me:secret@hooks.example.com/'), true)).toMatch(/password/);
  });
});
