/** The bytes of UTF-8 that file systems allow in a name. */
const maxBytes = 255;

/** Controls, and what is invisible or turns the direction of text. The two joiners stay, since scripts need them. */
const invisible = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Dots and spaces at either end. The lookbehind keeps the search linear. */
const padding = /^[.\s]+|(?<![.\s])[.\s]+$/g;

/** What Windows forbids, and a start that a shell takes for an option or a home folder. */
const special = /[<>:"|?*]|^[~-]/g;

/** Windows opens a device under these names, whatever the extension. */
const device = /^(?=(?:con|prn|aux|nul|con(?:in|out)\$|(?:com|lpt)[\d\xb9\xb2\xb3]) *(?:\.|$))/i;

function clean(name: string): string {
  const safe = name.replace(padding, "").replace(special, "_").replace(device, "_");
  const encoder = new TextEncoder();
  if (encoder.encode(safe).length <= maxBytes) return safe;
  const extension = /(?:\.tar)?\.[^.]{1,16}$/u.exec(safe)?.[0] ?? "";
  const { read } = encoder.encodeInto(safe, new Uint8Array(maxBytes - encoder.encode(extension).length));
  // The cut may have left a device's name, or a dot at the end.
  return clean(safe.slice(0, read) + extension);
}

/**
 * A received file name as one that is safe to create in a folder, on any system (RFC 6266 §4.3): no path, no hidden
 * file, no device, no control or direction characters, and at most 255 bytes. It does not judge the extension.
 * Where nothing is left, it gives `fallback`.
 * @example safeFilename("../../etc/passwd") // "passwd"
 */
export function safeFilename(name: string | undefined, fallback = "download"): string {
  return clean(name?.split(/[/\\]/).pop()?.replace(invisible, "") ?? "") || fallback;
}
