import type { FastifyRequest } from 'fastify';
import type { Language } from '#events';

const known = (tag: unknown) =>
  typeof tag === 'string'
    ? (/^(en|zh)(-|$)/.exec(tag.toLowerCase())?.[1] as Language | undefined)
    : undefined;

/** `?language=`, since a link can set no header; else the best of `Accept-Language`; else English. */
export function languageOf({ query, headers }: Pick<FastifyRequest, 'query' | 'headers'>): Language {
  const accepted = (headers['accept-language'] ?? '')
    .split(',', 30)
    .map((part) => part.split(/;\s*q=/i))
    .map(([tag, weight = '1']) => ({ language: known(tag!.trim()), weight: Number(weight) }))
    .filter(({ language, weight }) => language && weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return known((query as { language?: unknown } | undefined)?.language) ?? accepted[0]?.language ?? 'en';
}
