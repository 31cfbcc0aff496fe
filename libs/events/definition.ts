import type { z } from 'zod';

/** Text for people, in each language of the product. */
export interface Words {
  readonly en: string;
  readonly zh: string;
}

export type Language = keyof Words;

/** Picks a text by language, so that both stand together where they are used. */
export const speaking = (language: Language) => (en: string, zh: string) => (language === 'zh' ? zh : en);

export interface EventDefinition {
  readonly title: Words;
  /** The office makes it with no word from the ship, so it does not show that she is in touch. */
  readonly fromAshore?: true;
  readonly data: z.ZodType<object>;
  /**
   * One step for each change of shape: the first turns data of schema version 1 into version 2, and so on.
   * Stored text is never rewritten, so a step stays for good. Adding an optional field needs none.
   */
  readonly upcasters?: readonly ((data: never) => object)[];
}

export type EventDefinitions = Record<string, EventDefinition>;

/** What people call a field or one of its choices: `[English, Chinese]`. */
export type Glossary = Record<string, readonly [en: string, zh: string]>;
