export { type CheckOptions, checkRequest, checkResponse } from "./check.js";
export type { MessageIssue } from "./codes/index.js";
export type { MessageHead } from "./reading/head.js";
export { parseHead } from "./reading/transcript.js";
export type { RequestMessage, ResponseMessage } from "./to-message.js";
export { InvalidRequestError, type ValidatingOptions, validating, validatingFetch } from "./validating.js";
