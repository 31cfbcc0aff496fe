import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import canonicalize from 'canonicalize';
import type { NewEvent } from './event.js';

/** RFC 8785: the one way to write a value, so that equal values have equal hashes. */
export const canonicalText = canonicalize as unknown as (value: object) => string;

/** What an event says. Two sendings are the same event if this is equal, however they write the time. */
export const contentOf = ({ type, occurredAt, data }: NewEvent): string =>
  canonicalText({ type, at: Date.parse(occurredAt), data });

/** An event with no id is named after its content, so that sending it twice still logs it once. */
export const idOf = (event: NewEvent): string =>
  event.id ?? `auto-${bytesToHex(sha256(utf8ToBytes(contentOf(event)))).slice(0, 24)}`;
