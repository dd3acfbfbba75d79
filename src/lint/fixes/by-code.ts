// The codes that the headers' own grammars give. Their texts stand here, so that a program which only reads headers
// does not carry them.

type Texts = readonly [meaning: string, fix: string];

/** Faults of many kinds and headers. An example of the header says more than their fix does. */
// biome-ignore format: a table, with one code on each line
export const broadCodes: Readonly<Record<string, Texts>> = {
  syntax: ["the value does not match the header's grammar", "Write the value as the header's grammar asks."],
  invalid: ["the value has the right form, but a part of it is not valid", "Correct the part that the message names."],
  "unknown-value": ["the value is none of the few that the header may have", "Write one of the values that the message lists."],
  "bad-member": ["one member of a list is malformed, and costs only itself", "Correct the member, or remove it."],
  "no-valid-member": ["a list that needs a member has no valid one", "Write at least one valid member, or leave the header out."],
  "invalid-member": ["a member of a Structured Field is missing, or has the wrong type or range", "Give the member the type that the message names."],
  "ignored-member": ["a member of a Structured Field has the wrong type or range, and recipients pass over it", "Give the member its defined type, or remove it."],
  "invalid-directive": ["a known directive has a value that it is not defined with", "Give the directive the kind of value that it is defined with."],
  "missing-directive": ["a directive that the header needs is missing", "Add the directive that the message names."],
  "wrong-separator": ["members or parameters are separated by the wrong character", "Write the separator that the message names."],
};

/** Faults that have one remedy, whatever the header. */
// biome-ignore format: a table, with one code on each line
export const exactCodes: Readonly<Record<string, Texts>> = {
  "too-long": ["the value is longer than maxLength, and was not read", "Shorten the value, or raise maxLength."],
  "too-deep": ["the value is nested too deeply to be read", "Nest comments and brackets less deeply."],
  "too-large": ["a number or date is too large to be read exactly", "Write a smaller number."],
  "too-many-members": ["the list has more members than its specification allows", "Remove members until the list is within the limit."],
  "empty-member": ["a separator has nothing before or after it", "Remove the extra separator, or the header if it is empty."],
  "stray-space": ["a space or tab stands where the grammar has none", "Remove the space or tab."],
  "missing-space": ["a space that the grammar needs is missing", "Add a space here."],
  "repeated-header": ["a header with a single value has several", "Send one value, and check whether both a proxy and the application set the header."],
  "repeated-parameter": ["a parameter, directive or attribute is given twice", "Keep the one that you mean, and remove the other."],
  "bare-parameter": ["a parameter has a name and no value", "Write the parameter as name=value, or remove it."],
  "broken-parameter": ["a parameter of a media type is malformed", 'Write name=value, and quote a value that has spaces or punctuation, as in type="text/xml".'],
  "ignored-parameter": ["a parameter is not defined here, and recipients pass over it", "Remove the parameter."],
  "stray-parameter": ["Preference-Applied has parameters, which only Prefer may have", "Remove the semicolon and the parameters after it."],
  "extraneous-text": ["text in Server-Timing is neither a metric nor a parameter", 'Write each metric like db;dur=53;desc="Main query", with commas between metrics.'],
  "unquoted-value": ["a value that needs double quotes has none", "Put the value in double quotes."],
  "unclosed-quote": ["a quoted string has no closing quote", 'End the string with a quote, and write a backslash in it as \\\\.'],
  "unescaped-quote": ["a quoted string has a bare quote inside it", 'Write a quote inside quotes as \\".'],
  "unsorted-members": ["the members are not in the order that the specification asks", "Sort the members alphabetically."],
  "earlier-draft": ["the value has the form of an earlier draft of its specification", "Write the current form, which the message describes."],
  "invalid-json": ["the value is not JSON in ASCII", "Write JSON with names in double quotes, commas between objects, and \\u escapes beyond ASCII."],
  "not-ascii": ["the value has characters beyond ASCII", "Write ASCII only, and a domain name in Punycode."],

  "fractional-delay": ["a number of seconds has a fraction", "Round it to whole seconds."],
  "fractional-quota": ["a quota has a fraction", "Round it to a whole number."],
  "negative-seconds": ["a number of seconds is negative", "Write 0 for a time that is over."],
  "quoted-number": ["a number of seconds is in quotes", "Remove the quotes, as in max-age=60."],
  "stray-unit": ["a number of seconds has a unit after it", "Write whole seconds without a unit, such as 60."],
  "zero-timeout": ["a timeout is zero", "Write a positive number and its unit, such as 100m."],
  "loose-boolean": ["a flag is written as a word", "Write 1 or 0."],
  "loose-decimal": ["a number is no Structured Field Decimal", "Write one to three digits after the point, such as 2.0."],
  "loose-weight": ["a weight is out of range or oddly written", "Write a weight from 0 to 1 with at most three decimals, such as q=0.8."],

  "loose-date": ["a date is not in the one format that senders may use", "Write the date like Sun, 06 Nov 1994 08:49:37 GMT, as toUTCString() does."],
  "wrong-weekday": ["the weekday is not that of the date", "Correct the weekday, or let toUTCString() write the date."],
  "no-such-date": ["the date or time does not exist", "Write a date that exists, like Sun, 06 Nov 1994 08:49:37 GMT."],
  "date-suffix": ["a length follows the date", "Remove the semicolon and the length after the date."],
  "draft-date": ["Deprecation has an HTTP date, as in a draft of its specification", "Write @ and the Unix time in seconds, such as @1688169599."],
  "invalid-expires": ["Expires is no date, so caches take the response as expired", "Write a date like Thu, 01 Jan 1970 00:00:00 GMT, or set Cache-Control: max-age in its place."],

  "invalid-uri": ["a URL has a character that needs encoding, or lacks its scheme", "Write a valid URL, and percent-encode spaces, brackets and text beyond ASCII."],
  "invalid-origin": ["an origin is not written as browsers write it", "Write a scheme, a host and perhaps a port in lower case, such as https://app.example:8443."],
  "invalid-template": ["a URI template is malformed", "Close each expression, as in /users/{id}, and percent-encode other special characters."],
  "invalid-name": ["a variable of a URI template has a character that it may not have", "Name the variable with letters, digits and underscores."],
  userinfo: ["a URL holds a user name or password", "Remove the user name, the password and the @ from the URL."],
  "dot-segment": ["a path has . or .. as a segment", "Resolve the path first, so that it has no . or .. segment."],
  "no-such-port": ["a port is above 65535", "Write a port from 0 to 65535."],
  "missing-brackets": ["an IPv6 address lacks its brackets", 'Put the address in brackets and quotes, as in for="[2001:db8::1]".'],
  "zone-id": ["an IPv6 address has a zone, which means nothing on another host", "Remove the % and the zone after the address."],
  "loose-refresh": ["Refresh is not in the form that HTML asks of authors", "Write whole seconds and a URL without quotes, as in 5; url=/next."],

  "invalid-base64": ["bytes are not valid base64", "Encode the bytes as base64, with + and / in place of - and _."],
  "missing-padding": ["base64 lacks its padding", "Add = until the length is a multiple of four."],
  "hex-digest": ["a digest is in hexadecimal", "Encode the digest's bytes as base64."],
  "wrong-size": ["a digest is not as long as its algorithm's output", "Encode the raw bytes of the named algorithm's digest as base64."],
  "invalid-utf-8": ["percent-encoded bytes are not UTF-8", "Encode the text as UTF-8, as encodeURIComponent() does."],
  "raw-utf-8": ["a parameter holds raw UTF-8, which recipients read differently", "Percent-encode it in a star parameter, as in filename*=UTF-8''caf%C3%A9.txt."],
  "loose-ext-value": ["a star parameter is quoted, or is not fully encoded", "Write UTF-8'' and percent-encoded text without quotes, as in filename*=UTF-8''my%20file.txt."],
  "unreadable-ext-value": ["a star parameter cannot be decoded, and is left out", "Write UTF-8'' and percent-encoded text, as in filename*=UTF-8''my%20file.txt."],
  "unencoded-text": ["Slug has a bare % or text beyond ASCII", "Percent-encode the text, as encodeURIComponent() does."],
  "unencoded-value": ["a value in baggage has a character that needs encoding", "Percent-encode the value, as encodeURIComponent() does."],

  "unquoted-etag": ["an entity tag has no quotes", 'Put the tag in double quotes, as in "v7" or W/"v7".'],
  "lowercase-weak": ["a weak entity tag starts with w/", "Write W/ with a capital."],
  "space-in-etag": ["an entity tag has a space in it", "Remove the spaces from the tag, or use a hash of it."],
  "weak-if-range": ["If-Range has a weak entity tag, which never matches", "Send a strong entity tag, or else the Last-Modified date."],
  "invalid-range": ["a range ends before it starts, or past the length", "Count from 0 and include the last byte: the first 500 bytes are 0-499."],
  "missing-unit": ["Content-Range does not name its unit", "Start with the unit, as in bytes 0-499/1000."],
  "range-unit-separator": ["the unit of Content-Range is not followed by a space", "Write a space after the unit, as in bytes 0-499/1000."],
  "quoted-list": ["all of Cache-Control is in quotes", "Remove the quotes around the directives."],
  "loose-field-names": ["a list of header names has empty members", "Write one comma between the names."],
  "long-key": ["a surrogate key is longer than 1024 bytes", "Shorten the key, or use a hash of it."],

  "invalid-cookie": ["a cookie's name or value has a character that it may not have", "Write name=value, and encode the value, as encodeURIComponent() does."],
  "empty-cookie": ["a cookie has neither a name nor a value", "Start with name=value."],
  "cookie-control": ["a cookie has a control character, so browsers drop it", "Encode the value, as encodeURIComponent() does."],
  "cookie-too-large": ["a cookie is over 4096 bytes, so browsers drop it", "Keep the data on the server, and put only its id in the cookie."],
  "cookie-needs-secure": ["browsers drop a cookie with SameSite=None or Partitioned that is not Secure", "Add the attribute Secure."],
  "cookie-prefix": ["browsers drop a cookie that lacks what the prefix of its name promises", "Set the attributes that the message names, or take the prefix off the name."],
  "invalid-domain": ["a cookie's Domain is no plain domain name", "Write a bare domain such as Domain=example.com, which covers its subdomains too."],
  "invalid-attribute": ["a cookie's flag has a value, or an attribute is not printable ASCII", "Write attributes in ASCII, and Secure, HttpOnly and Partitioned without a value."],
  "ignored-attribute": ["a cookie's attribute has a value that browsers pass over", "Give the attribute a valid value, or remove it."],

  "missing-scheme": ["credentials have no scheme before them", "Write the scheme and a space first, as in Bearer <token>."],
  "loose-token68": ["a token has a character that credentials may not have", "Encode the token as base64, and put no quotes or brackets around it."],
  "unquoted-realm": ["a realm has no quotes", 'Put the realm in double quotes, as in realm="api".'],
  "repeated-auth-param": ["a challenge or credentials have a parameter twice", "Give each parameter once."],
  "invalid-jwt": ["a DPoP proof is no JSON Web Token", "Send the signed token in its compact form: three base64url parts with dots between them."],

  "loose-range": ["Accept has a bare * as a media range", "Write */*."],
  "language-underscore": ["a language tag has an underscore, as a locale does", "Write a hyphen, as in en-US."],
  "locale-charset": ["a language tag ends in a charset, as a locale does", "Write the language alone, such as en-US."],
  "missing-type": ["Content-Disposition has parameters and no type", 'Start with attachment or inline, as in attachment; filename="report.pdf".'],
  "missing-rel": ["a link has no relation type", "Add a rel parameter, as in </page/2>; rel=next."],
  "invalid-rel": ["a relation type is neither a plain name nor a URI", 'Write names or absolute URIs with spaces between them, as in rel="next prefetch".'],

  "missing-protocol": ["a hop in Via does not name its protocol version", "Write the version before the name, as in 1.1 proxy.example."],
  "loose-pseudonym": ["a hop in Via has a name that is no token", "Write a host or a plain name, and the software in a comment, as in 1.1 edge (proxy/3.9)."],
  "loose-protocol-id": ["a protocol in Alt-Svc is percent-encoded in an unusual way", "Encode only what a token cannot hold, in upper case, as in http%2F1.1."],
  "clear-in-list": ["Alt-Svc has clear beside alternative services", "Send either clear or the services."],
  "invalid-early-data": ["Early-Data is not 1", "Write 1, or leave the header out."],
  "product-tail": ["Server or User-Agent has text that is neither a product nor a comment", "Put free text in parentheses, as in app/1.2 (build: 37)."],
  "invalid-trace": ["a trace id, span id or version is not valid", "Write ids in lower-case hex at their full length, and not all zeros."],
  "obsolete-mailbox": ["From has an obsolete form of address", "Write the address like Name <bot@example.com>."],
  "spelled-at": ["an address has the word at in place of its @", "Write the address with an @, as in bot@example.com."],
  "invalid-version": ["an OData version is too large a number", "Write a version such as 4.0."],
  "unknown-version": ["OData-Version is not from 4.0 to 4.09", "Write 4.0 or 4.01."],
  "version-suffix": ["text follows an OData version", "Remove the semicolon and what follows it."],
};

/** What each code of a header's grammar means, and what to write instead. */
export const grammarCodes: Readonly<Record<string, Texts>> = { ...broadCodes, ...exactCodes };
