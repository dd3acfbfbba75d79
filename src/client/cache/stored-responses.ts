// Responses in a store: an index for each URL, and an entry for each user and variant. No method here rejects.
//
// A store has no transactions. An invalidation writes its record and then deletes the index, and a save writes the index
// and then reads that record. So however two processes overlap, one of them deletes the index last.

import { varyOf } from "../../semantics/storage.js";
import {
  type Index,
  type Invalidation,
  readEntry,
  readHead,
  readIndex,
  readInvalidation,
  type Stored,
  type StoredHead,
  writeEntry,
} from "./format.js";
import { entryKey, indexKey, invalidationKey, randomId, type Subject } from "./keys.js";
import { isNewer, type Order } from "./order.js";
import { keepingTime } from "./storable.js";
import type { CacheStore } from "./store.js";

/** The place of one request's response. No method of it touches a newer response. */
export interface Slot {
  /** What it held when it was opened, and under which key. */
  readonly found?: { readonly key: string; readonly stored: Stored } | undefined;
  /** Whether anything was stored for the URL, for any user or variant. */
  readonly knowsUrl: boolean;
  /** Whether this process has replaced what was found, since the slot was opened. */
  isOutdated(): boolean;
  /** Does nothing if the URL has been invalidated since the slot was opened: the response may predate the change. */
  save(stored: Stored): Promise<void>;
  /** Deletes what was found, since this response has come. After a save it does nothing. */
  clear(head: StoredHead): Promise<void>;
  /** The same for a response that may not be stored. Older ones that are still under way are then not stored either. */
  refuse(head: StoredHead): Promise<void>;
}

export interface StoredResponses {
  /** `undefined` where the store fails. */
  open(subject: Subject): Promise<Slot | undefined>;
  invalidate(url: string): Promise<void>;
}

/** For how many milliseconds the record of an invalidation is kept, and so how long a response may take to be stored. */
const invalidationLifetime = 600_000;

export function storedResponses(
  store: CacheStore,
  order: Order,
  report: (error: unknown) => undefined,
): StoredResponses {
  // Saves that overlap would each start a generation of their own, and all but one would be lost.
  const starting = new Map<string, string>();

  async function open(subject: Subject): Promise<Slot> {
    const [event, openedAt] = [order.next(), Date.now()];
    const [urlKey, noticeKey] = await Promise.all([indexKey(subject.url), invalidationKey(subject.url)]);
    const lastInvalidation = async (): Promise<string | undefined> => readInvalidation(await store.get(noticeKey));
    const currentIndex = async (): Promise<Index | undefined> => readIndex(await store.get(urlKey));
    const [opened, invalidationThen] = await Promise.all([currentIndex(), lastInvalidation()]);
    const key = opened && (await entryKey(subject, opened.vary));
    const settledThen = key && order.latest(key);
    const stored = opened && key ? readEntry(await store.get(key), opened.generation) : undefined;
    let saved = false;

    const overtaken = (...keys: string[]): boolean => keys.some((each) => order.latest(each) > event);
    const invalidated = async (): Promise<boolean> => ![undefined, invalidationThen].includes(await lastInvalidation());

    async function holdsNewer(index: Index | undefined, head: StoredHead): Promise<boolean> {
      const current = index && readHead(await store.get(await entryKey(subject, index.vary)), index.generation);
      return current !== undefined && isNewer(current, head);
    }

    async function write(response: Stored, fresh: string): Promise<void> {
      const vary = varyOf(response) ?? [];
      const [index, tooLate] = await Promise.all([currentIndex(), invalidated()]);
      if (tooLate || (opened && opened.generation !== index?.generation) || (await holdsNewer(index, response))) return;
      // A newer response may have had another Vary, or none.
      const [newKey, ...others] = await Promise.all([
        entryKey(subject, vary),
        entryKey(subject, index?.vary ?? []),
        entryKey(subject, []),
      ]);
      if (overtaken(subject.url, newKey, ...others)) return;
      order.note(newKey, event);
      saved = true;
      const [now, ttl, generation] = [Date.now(), keepingTime(response), index?.generation ?? fresh];
      const expires = Math.max(index?.expires ?? 0, now + ttl);
      const writing = Promise.all([
        store.set(newKey, writeEntry(response, generation), ttl),
        store.set(urlKey, { version: 1, generation, vary, expires }, expires - now),
      ]);
      await writing.catch(report);
      if (overtaken(subject.url) || (await invalidated())) await store.delete(urlKey);
    }

    async function save(response: Stored): Promise<void> {
      if (Date.now() - openedAt > invalidationLifetime) return;
      const fresh = starting.get(urlKey) ?? randomId();
      starting.set(urlKey, fresh);
      await write(response, fresh).finally(() => starting.delete(urlKey));
    }

    async function clear(head: StoredHead): Promise<void> {
      if (!key || !stored || saved || (await holdsNewer(opened, head)) || overtaken(subject.url, key)) return;
      await store.delete(key);
    }

    async function refuse(head: StoredHead): Promise<void> {
      order.note(await entryKey(subject, varyOf(head) ?? []), event);
      await clear(head);
    }

    return {
      found: key && stored ? { key, stored } : undefined,
      knowsUrl: opened !== undefined,
      isOutdated: () => key !== undefined && order.latest(key) !== settledThen,
      save: (response) => save(response).catch(report),
      clear: (head) => clear(head).catch(report),
      refuse: (head) => refuse(head).catch(report),
    };
  }

  async function invalidate(url: string): Promise<void> {
    order.note(url, order.next());
    const [urlKey, noticeKey] = await Promise.all([indexKey(url), invalidationKey(url)]);
    const record: Invalidation = { version: 1, id: randomId() };
    await Promise.resolve(store.set(noticeKey, record, invalidationLifetime)).catch(report);
    // Once more, for the slots that were opened in the meantime.
    order.note(url, order.next());
    starting.delete(urlKey);
    await store.delete(urlKey);
  }

  return { open: (subject) => open(subject).catch(report), invalidate: (url) => invalidate(url).catch(report) };
}
