export { type BrokenTextOptions, brokenText, fromRule, headerValue, validText } from "./arbitraries.js";
export type { FuzzHandlerOptions } from "./handler/options.js";
export { fuzzHandler } from "./handler/run.js";
