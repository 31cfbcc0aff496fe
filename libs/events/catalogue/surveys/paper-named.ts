import { type KnownPaper, paperKinds, papers, surveyedPapers } from './papers.js';
import { finderOf, partsOf, plain, unnumbered, wordsOf } from './spelling.js';

export interface NamedPaper {
  /** The same for every spelling of one paper: its kind, `kind/what for` where she may hold several, or else the name. */
  readonly certificate: string;
  /** Left out for a name that is not known, which is tracked by its expiry alone. */
  readonly kind?: KnownPaper;
  /** Where the name says so. */
  readonly term?: 'interim' | 'short-term';
  /** It is kept in force by surveys, and always has an expiry date. */
  readonly surveyed: boolean;
  /** It is usually issued with no expiry date. */
  readonly permanent: boolean;
  /** The company holds it, for all its ships. */
  readonly ofCompany: boolean;
}

const INTERIM = /\b(?:interim|provisional|temporary)\b|临时|臨時/gi;
const SHORT_TERM = /\b(?:short[- ]?term|conditional)\b|短期|附?条件/gi;
const EXEMPTION = /\b(?:exemption|dispensation)\b|免除/i;

/** Which edition, form or copy it is, and who issued it. None of these makes it another paper. */
const ASIDES = new RegExp(
  '\\b(?:(?:incl\\w*|with|and|&)?\\s*(?:form [a-z]|supplement [ab]|type [ab])|(?:incl\\w*|with|and) (?:supplement|record of equipment)|' +
    'full[- ]?term|permanent|original|copy|electronic|hssc|imo|solas|marpol|protocol|as amended|(?:19|20)\\d\\d|66|69|7[348]|88|92|' +
    'statement of compliance|d-?[12]|' +
    'abs|bv|ccs|dnv(?:[- ]?gl)?|irs|kr|lr|nk|classnk|rina)\\b|附?设备记录|全期|长期|正本|副本|复印件|(?:19|20)\\d\\d年',
  'g',
);

const meaningOf = (text: string) => wordsOf(plain(text).replace(ASIDES, ' '));

const find = finderOf(
  paperKinds.map((kind) => {
    const { name, also } = papers[kind];
    return [kind, [kind, ...name, ...name.map((each) => partsOf(each)[0]!), ...also.split('|')]] as const;
  }),
  meaningOf,
);

/** Two names of one paper with nothing between them: `国际防止油污证书 IOPP`. */
function kindOf(words: readonly string[]): KnownPaper | undefined {
  let kind = find(words);
  for (let cut = 1; !kind && cut < words.length; cut += 1) {
    const first = find(words.slice(0, cut));
    if (first && first === find(words.slice(cut))) kind = first;
  }
  return kind;
}

/** Brackets are never thrown away: what is in them names the same paper, makes it another, or leaves it unknown. */
function identify(text: string): { kind: KnownPaper; which?: string } | undefined {
  const whole = kindOf(meaningOf(text));
  if (whole) return { kind: whole };
  const parts = partsOf(text).filter((part) => meaningOf(part).length > 0);
  const kinds = parts.map((part) => kindOf(meaningOf(part)));
  const [first] = kinds;
  if (first && kinds.every((kind) => kind === first)) return { kind: first };

  const words = meaningOf(text);
  if (EXEMPTION.test(text) && !kinds.includes('sanitation')) {
    const from = meaningOf(text.replace(new RegExp(EXEMPTION, 'gi'), ' '));
    return { kind: 'exemption', which: kindOf(from) ?? from.join(' ') };
  }
  // Each synopsis record bears its number, and follows the last.
  if (kindOf(words.filter((word) => !/^(?:no|\d+)$/.test(word))) === 'csr') return { kind: 'csr' };
  for (let cut = words.length - 1; cut > 0; cut -= 1) {
    const kind = kindOf(words.slice(0, cut));
    if (kind && papers[kind].several) return { kind, which: words.slice(cut).join(' ') };
  }
  return undefined;
}

/** What a certificate's official, short or Chinese name means, in any case and spelling. */
export function paperNamed(text: string): NamedPaper {
  const bare = unnumbered(text).replace(INTERIM, ' ').replace(SHORT_TERM, ' ');
  const { kind, which } = (Object.hasOwn(papers, text) ? { kind: text as KnownPaper } : identify(bare)) ?? {};
  if (!kind) return { certificate: text.trim(), surveyed: false, permanent: false, ofCompany: false };
  const surveyed = Object.hasOwn(surveyedPapers, kind);
  const term = text.match(INTERIM) ? 'interim' : text.match(SHORT_TERM) ? 'short-term' : undefined;
  return {
    certificate: which ? `${kind}/${which}` : kind,
    kind,
    ...(term && { term }),
    surveyed,
    permanent: papers[kind].permanent === true && !term,
    ofCompany: kind === 'doc',
  };
}
