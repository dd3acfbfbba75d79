// What a caller passes for an object is checked, so that nothing in it is lost in silence.
import { unwritable } from "../error.js";

/** A record to write. An entry that is `undefined` is left out. */
export type Entries<Value> = Readonly<Record<string, Value | undefined>>;

function isRecord(value: object): boolean {
  // A literal, and a record that a header has read, are told at once.
  const maker = value?.constructor;
  return maker === Object || (!maker && !!value) || {}.toString.call(value) === "[object Object]";
}

/** The keys of a record. A Map, an array or a string is refused: its keys are not what it holds. */
export function keysOf(record: object): string[] {
  return isRecord(record) ? Object.keys(record) : unwritable("a plain object");
}

/** Whether a record is absent, or has no key. Writers ask first, since most are. */
export function isEmpty(record: object | undefined): boolean {
  for (const _ in record) return false;
  return record === undefined || isRecord(record);
}

/** The entries that have a value. */
export function definedEntries<Value>(record: Entries<Value> = {}): [string, Value][] {
  const entries: [string, Value][] = [];
  for (const key of keysOf(record)) if (record[key] !== undefined) entries.push([key, record[key]]);
  return entries;
}

/** Refuses a member that is misspelt, or belongs in the record under the key `rest`. */
export function unknownMember(rest: string): never {
  return unwritable(`known members, with others under ${rest},`);
}

/** Refuses what is left of a value once its known members are taken out. */
export function noOthers(others: object, rest: string): void {
  if (Object.values(others).some((each) => each !== undefined)) unknownMember(rest);
}

/**
 * Refuses a member that is not `known`, as `noOthers` does, but with no copy of the value. It is for the writers that
 * most responses need.
 */
export function noUnknown(value: object, isKnown: (key: string) => boolean, rest: string): void {
  for (const key in value) {
    if (!isKnown(key) && Object.hasOwn(value, key) && Reflect.get(value, key) !== undefined) unknownMember(rest);
  }
}

/** A value to write, in which all but the `Needed` members may be missing or `undefined`. */
export type Loose<Value, Needed extends keyof Value = never> = Pick<Value, Needed> & {
  readonly [Name in Exclude<keyof Value, Needed>]?: Value[Name] | undefined;
};

/** Refuses a value with another member than these, which would be a misspelt one. */
export function onlyMembers(value: object, names: readonly string[]): void {
  for (const name of Object.keys(value)) {
    if (!names.includes(name) && Reflect.get(value, name) !== undefined)
      unwritable(`known members, which are ${names.join(", ")},`);
  }
}
