// Whether a response belongs under the key that the cache made before later handlers saw the request.

import { varyOf } from "../../semantics/storage.js";
import { isCredential } from "./keys.js";

export interface KeyRules {
  /** Whether the application has said who the user is. */
  readonly partitioned: boolean;
  readonly credentialHeaders: readonly string[];
}

type Asked = Pick<Request, "url" | "headers" | "credentials">;

/** A request as it is at present: a handler may change its headers in place. */
export function snapshotOf({ url, headers, credentials }: Request): Asked {
  return { url, headers: new Headers(headers), credentials };
}

/** Whether a response is for the user and the variant that its key would say, whatever later handlers have changed. */
export function fitsKey(asked: Asked, sent: Asked, head: Headers, rules: KeyRules): boolean {
  const differs = (name: string): boolean => asked.headers.get(name) !== sent.headers.get(name);
  const identifies = (name: string): boolean => isCredential(name, rules.credentialHeaders);
  const vary = varyOf({ headers: head }) ?? [];
  const names = [...asked.headers.keys(), ...sent.headers.keys()];
  if (sent.credentials !== asked.credentials) return false;
  if (rules.partitioned) {
    // A key in a query may go by any name.
    const sameQuery = sent.url === asked.url || new URL(sent.url).search === new URL(asked.url).search;
    return sameQuery && ![...vary, ...names.filter(identifies)].some(differs);
  }
  // The response depends on credentials and none is in sight, so the platform may have added them.
  if (vary.some(identifies) && !names.some(identifies)) return false;
  return sent.url === asked.url && !names.some(differs);
}
