import { keyOf } from './spelling.js';

const LANGUAGES = ['en', 'zh'] as const;

export const countryOf = (locode: string) => locode.slice(0, 2);

export const countryName = (country: string, language: 'en' | 'zh') =>
  new Intl.DisplayNames(language, { type: 'region' }).of(country) ?? country;

/** What people write that is not the standard's name. */
const INFORMAL: Record<string, string[]> = {
  AE: ['UAE'],
  CN: ['PRC', 'PR China'],
  GB: ['England', 'Scotland', 'Wales', 'Great Britain'],
  KR: ['Korea', 'S Korea'],
  NL: ['Holland'],
  TR: ['Turkey'],
  US: ['USA', 'America'],
};

/** Each way to write each of these countries, as keys. */
export function spellingsOf(countries: readonly string[]): Map<string, string> {
  const names = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).map((style) => new Intl.DisplayNames(language, { type: 'region', style })),
  );
  const spellings = (country: string) => [
    country,
    ...names.map((each) => each.of(country) ?? country),
    ...(INFORMAL[country] ?? []),
  ];
  return new Map(countries.flatMap((country) => spellings(country).map((name) => [keyOf(name), country])));
}
