// HAR archives for the tests.

/** Stands in every place of a test's input that must be masked. */
export const secret = "S3CR3TvALUE";

function entryOf(index: number): unknown {
  const headersOf = (headers: Record<string, string>): unknown[] =>
    Object.entries(headers).map(([name, value]) => ({ name, value }));
  return {
    request: {
      method: "GET",
      url: `https://host${index % 120}.example/item/${index}?access_token=${secret}`,
      headers: headersOf({ accept: "text/html, */*;q=0.8", authorization: `Bearer ${secret}` }),
    },
    response: {
      status: 200,
      headers: headersOf({
        "content-type": "text/html",
        etag: `v${index}`,
        "set-cookie": `sid=${secret}; SameSite=None`,
      }),
      content: { text: "x".repeat(1600) },
    },
  };
}

/** An archive with some 2 kB and two errors in each entry, on up to 120 hosts. */
export function archiveOf(entryCount: number): string {
  return JSON.stringify({
    log: { creator: { name: "test" }, entries: Array.from({ length: entryCount }, (_, index) => entryOf(index)) },
  });
}
