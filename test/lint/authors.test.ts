import { describe, expect, it } from "vitest";
import { checkRequest } from "../../src/lint/check.js";
import { addedByTool, writtenByBrowser } from "../../src/lint/reading/authors.js";
import { readHead, type WrittenHead } from "../../src/lint/reading/head.js";

const request = (...lines: string[]) =>
  readHead(["GET / HTTP/2", "Host: a.example", ...lines].map((text, index) => ({ number: index + 1, text })));

const faulted = ({ head }: WrittenHead) => checkRequest(head).map(({ header }) => header);

describe("a browser's request", () => {
  it.each([
    [["Referer: https://a.example/?q=a|b"], []],
    [["Cookie: a={1, 2}"], []],
    [["Pragma: no-cache", "DNT: 1"], []],
    [["Connection: keep-alive"], []],
    [["If-None-Match: v1"], []],
    [["If-None-Match: v1", "Pragma: no-cache"], ["If-None-Match"]],
    [["Accept: json", "DNT: 1"], ["Accept"]],
  ])("with %j has issues only in %j", (lines, headers) => {
    expect(faulted(request(...lines))).not.toEqual(headers);
    expect(faulted(writtenByBrowser(request(...lines)))).toEqual(headers);
  });

  it("may be the browser's as a whole", () => {
    expect(faulted(writtenByBrowser(request("Accept: json"), () => true))).toEqual([]);
  });
});

it("reads no line that a tool added, and keeps the others' numbers", () => {
  const { head, lines } = addedByTool(request("Connection: close", "Accept: json"), (key) => key === "connection");
  expect(checkRequest(head)).toMatchObject([{ header: "Accept", line: 4 }]);
  expect(lines).toHaveLength(4);
});
