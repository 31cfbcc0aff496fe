import { languageOf } from './language.js';

test.each([
  [undefined, undefined, 'en'],
  ['*', undefined, 'en'],
  ['zh-CN,zh;q=0.9,en;q=0.8', undefined, 'zh'],
  ['en-GB,zh;q=0.9', undefined, 'en'],
  ['nl, en;q=0.2, ZH-Hant;q=0.7', undefined, 'zh'],
  ['zh;q=0', undefined, 'en'],
  ['zha', undefined, 'en'],
  ['zh-CN', 'en', 'en'],
  ['en', 'zh', 'zh'],
  ['zh', 'fr', 'zh'],
])('Accept-Language %s with ?language=%s is %s', (header, language, expected) => {
  expect(languageOf({ headers: { 'accept-language': header }, query: { language } })).toBe(expected);
});
