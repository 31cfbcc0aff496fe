import { z } from 'zod';
import type { Glossary } from '../../definition.js';

/** For long lists of choices, which are written once, with their labels. */
export const termsOf = <Term extends string>(labels: Record<Term, Glossary[string]>) =>
  Object.keys(labels) as Term[];

export const oneOf = <Term extends string>(labels: Record<Term, Glossary[string]>) => z.enum(termsOf(labels));

export const within = (field: string, labels: Glossary): Glossary =>
  Object.fromEntries(Object.entries(labels).map(([term, label]) => [`${field}.${term}`, label]));
