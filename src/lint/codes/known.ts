import { grammarCodes } from "../fixes/by-code.js";
import { codes } from "./index.js";

/** Every code that lint can give with the shipped headers: those of its checks, and those of the headers' grammars. */
export const knownCodes: ReadonlySet<string> = new Set([...Object.keys(codes), ...Object.keys(grammarCodes)]);
