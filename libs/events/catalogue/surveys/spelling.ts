/** Words that are in many names and tell none from another. */
const FILLERS = new Set(
  (
    'a an and the of for to on in with by under per or certificate certificates certificat cert certs certif crt ' +
    'international intl int ship ships vessel vessels convention code'
  ).split(' '),
);
const CHINESE_FILLERS = /中华人民共和国|国际|船舶|证书|公约|规则|的/g;

/** Hong Kong and Taiwan write these in their traditional forms. */
const TRADITIONAL =
  '國際證書貨構設備無線電載級壓艙氣籍噸記簡檢驗險勞員額衛體學裝適運輸質種與環內華約規則臨時責損傷殘連續錄統識別滅滿污汙';
const SIMPLIFIED =
  '国际证书货构设备无线电载级压舱气籍吨记简检验险劳员额卫体学装适运输质种与环内华约规则临时责损伤残连续录统识别灭满污污';

const SPELLINGS: Readonly<Record<string, string>> = {
  labor: 'labour',
  license: 'licence',
  equip: 'equipment',
  equipt: 'equipment',
  eqpt: 'equipment',
  eq: 'equipment',
  const: 'construction',
  constr: 'construction',
  mgmt: 'management',
  mgt: 'management',
  saf: 'safety',
  min: 'minimum',
  poll: 'pollution',
  prev: 'prevention',
  liquified: 'liquefied',
};

/** Lower case, with the full-width forms, traditional characters and dotted initials taken out. */
export const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Script=Han}/gu, (character) => SIMPLIFIED[TRADITIONAL.indexOf(character)] ?? character)
    .replace(/\b(?:[a-z]\.){2,}[a-z]?\b/g, (initials) => initials.replaceAll('.', ''))
    .replace(/['’]s?\b/g, '');

/** The words that carry a name's meaning, in the singular. */
export const wordsOf = (text: string): string[] =>
  (
    plain(text)
      .replace(CHINESE_FILLERS, '')
      .match(/\p{Script=Han}+|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu) ?? []
  )
    .filter((word) => !FILLERS.has(word))
    .map((word) =>
      Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word]! : word.replace(/(?<=\p{L}{3}[^s])s$/u, ''),
    );

/** Finds a kind by the words of any of its names, in any order, or run together. */
export function finderOf<Kind extends string>(
  names: readonly (readonly [Kind, readonly string[]])[],
  wordsIn: (text: string) => string[],
): (words: readonly string[]) => Kind | undefined {
  const keysOf = (words: readonly string[]) => [words.join(''), [...new Set(words)].sort().join(' ')];
  const kinds = new Map(
    names.flatMap(([kind, all]) => all.flatMap((name) => keysOf(wordsIn(name)).map((key) => [key, kind]))),
  );
  kinds.delete('');
  return (words) =>
    keysOf(words).reduce<Kind | undefined>((found, key) => found ?? kinds.get(key), undefined);
}

/** A list's own numbering: `4.`, `B-2)`, `1.3`. */
export const unnumbered = (text: string): string =>
  text.replace(/^\s*(?:[A-Z][-.]?)?\d{1,2}(?:\.\d{1,2})*(?:[.)、]\s*|\s+-\s+)/, '');

/** A name and what follows it in brackets or after a dash, slash, colon or comma. */
export const partsOf = (text: string): string[] =>
  text
    .split(/[()[\]（）【】,，;；:：/\n]|\s[-–—]\s/)
    .map((part) => part.trim())
    .filter(Boolean);

const nameKey = (name: string) =>
  plain(name)
    .replace(/^\s*m[./]?[vt]\b|\b(?:co|ltd|limited|inc|llc|gmbh|pte)\b|有限公司/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether two names of a ship or company differ only in case, punctuation, "M/V" or "Ltd". */
export const isSameName = (a: string, b: string): boolean => nameKey(a) === nameKey(b);
