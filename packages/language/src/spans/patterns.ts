export type SpanKind =
  | "url"
  | "email"
  | "phone"
  | "code"
  | "placeholder"
  | "mention"
  | "hashtag"
  | "emoji"
  | "version"
  | "path"
  | "identifier"
  | "markup";

export interface Pattern {
  kind: SpanKind;
  /** Something that every match holds, and that is much cheaper to look for. */
  needs: RegExp;
  /** Each either starts only at a token's edge or is bounded, which keeps the search linear. */
  find: RegExp;
  /** The part of a match to keep, from its start; empty to drop it. */
  refine?: (match: string) => string;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
/** A letter or digit of a script whose words end at a space. */
const SPACED = String.raw`[[\p{L}\p{M}\p{N}_]--[${UNSPACED}]]`;
const URL_PART = String.raw`[${SPACED}\-.~:\/?#\[\]@!$&'\(\)*+,;=%\|]`;
/** Chinese or Japanese belongs to a URL only as a whole path segment or query value, not as the sentence going on. */
const URL_REST = String.raw`(?:${URL_PART}|(?<=[\/=])[${UNSPACED}]{1,24}(?=[\/&#\s]|\.[a-z]|$)|(?<=\/wiki\/|=)[${UNSPACED}]{1,24})`;
const DOMAINS = "com|org|net|edu|gov|io|ai|dev|app|info|cn|jp|kr|tw|hk|uk|de|fr|ru|eu|br|co";
const EXTENSIONS =
  "[cm]?[jt]sx?|json|ya?ml|toml|ini|cfg|conf|env|lock|log|md|txt|[ct]sv|xml|html?|s?css|py|rb|rs|go|java|kt|cpp|php|sh|sql|pdf|docx?|xlsx?|pptx?|png|jpe?g|gif|svg|mp[34]|zip|tar|gz|exe";
const NAME = String.raw`[\w.@~\-]`;

const unicode = (source: string, flags = ""): RegExp => new RegExp(source, `gv${flags}`);

/** Drops the sentence's own punctuation, and closing brackets that were opened before the match. */
function withoutTail(match: string): string {
  const count = (mark: string): number => match.split(mark).length;
  const surplus: Record<string, number> = { ")": count(")") - count("("), "]": count("]") - count("[") };
  let end = match.length;
  for (; end > 0; end--) {
    const last = match.charAt(end - 1);
    const unopened = surplus[last] ?? 0;
    if (unopened > 0) surplus[last] = unopened - 1;
    else if (!".,;:!?'*|([".includes(last)) break;
  }
  return match.slice(0, end);
}

function ifPhone(match: string): string {
  const digits = (text: string): number => text.replace(/\D/g, "").length;
  // After eleven digits a number is whole, and what follows a space is the sentence going on.
  const shorter = match.replace(/ \d+$/, "");
  if (shorter !== match && digits(shorter) >= 11) return ifPhone(shorter);
  return digits(match) >= 7 && digits(match) <= 15 ? match : "";
}

const PHONES = [
  /\+\d{1,15}(?:[ .-]?\(\d{1,4}\)[ .-]?\d{1,8})?(?:[ .-]\d{1,11}){0,1}(?:[ .-]\d{2,8}){0,4}/,
  /(?:1[ -])?\(\d{2,4}\) ?\d{3,5}[ .-]?\d{4}/,
  /(?:1[ .-])?\d{3}(?:-\d{3,4}-|\.\d{3}\.| \d{3,4} )\d{4}/,
  /0\d{1,4}[ -]\d{3,4}[ -]?\d{3,4}/,
  /0\d(?:[ .]\d\d){4}/,
  /1[3-9]\d{9}|0\d{9,10}/,
];

/** In order of precedence: a match that overlaps an earlier one is dropped. */
export const PATTERNS: Pattern[] = [
  { kind: "code", needs: /`/, find: /(?<!`)(?:```[^\n]{1,1000}?```|``[^\n]{1,1000}?``|`[^`\n]{1,1000}`)(?!`)/g },
  { kind: "markup", needs: /\]\(/, find: /(?<=\])\((?:[^\s()]|\([^\s()]{0,200}\)){1,2000}(?: "[^"\n]{0,200}")?\)/g },
  {
    kind: "markup",
    needs: /[<&]/,
    find: /<\/?[A-Za-z][\w-]{0,40}(?:\s+[\w:@.-]{1,60}(?:=(?:"[^"<]{0,2000}"|'[^'<]{0,2000}'|[^\s"'<>]{1,500})|(?<=\s(?:disabled|checked|required|selected|hidden|readonly|controls|async|defer)))){0,40}\s?\/?>|<!--[^<>]{0,2000}-->|&(?:[a-z]{2,8}|#\d{1,6}|#x[\da-fA-F]{1,6});/g,
  },
  {
    kind: "url",
    needs: /:\/\/|www\.|mailto:/i,
    find: unicode(
      String.raw`(?<![A-Za-z])(?:[A-Za-z]{2,12}:\/\/|mailto:|(?:www|WWW)\.)(?:${URL_REST}|\{{1,2}[\w.]{1,60}\}{1,2})+`,
    ),
    refine: withoutTail,
  },
  {
    kind: "email",
    needs: /@/,
    find: unicode(
      String.raw`(?<![${SPACED}%+\-])${SPACED}(?:[${SPACED}.%+\-]|'(?=\w)){0,63}@(?:[${SPACED}\-]{1,63}\.){1,8}[A-Za-z]{2,24}`,
    ),
  },
  {
    kind: "placeholder",
    needs: /[{%$]/,
    find: /\$?\{\{\{?[^{}\n]{1,200}\}\}\}?|\{%[^{}\n]{1,200}%\}|[$%#]\{[^{}\n]{1,200}\}|\{[\p{L}\p{N}_.$-]{0,80}(?::[^\s{}]{1,20})?\}|%[A-Z_]{2,40}%|(?<!\d)%(?:\(\w{1,60}\)|\d\$)?[-+0]?\d{0,2}(?:\.\d)?l{0,2}[sdifu@](?![A-Za-z])|\$[A-Z][A-Z_\d]{2,60}\b/gu,
  },
  {
    kind: "url",
    needs: /\.[a-z]{2}/,
    find: unicode(
      String.raw`(?<![${SPACED}.@\/\\\-])(?:[A-Za-z\d\-]{1,63}\.){1,8}(?:${DOMAINS})(?!${SPACED}|\.[a-z])(?::\d{2,5})?(?:\/${URL_REST}*)?`,
    ),
    refine: withoutTail,
  },
  {
    kind: "path",
    needs: /[/\\]|\.[a-z]{2}/,
    find: new RegExp(
      String.raw`(?<![\w.@~/\\-])(?:[A-Za-z]:\\(?:(?:${NAME}+ ){0,2}${NAME}+\\)*${NAME}*|\\\\${NAME}+(?:\\${NAME}+)+|(?:~|\.\.?)(?:/${NAME}+)+/?|/[A-Za-z.]${NAME}*(?:/${NAME}+)+/?|/?(?:${NAME}+[/\\])*${NAME}*\.(?:${EXTENSIONS})(?!\w))`,
      "g",
    ),
    refine: withoutTail,
  },
  {
    kind: "phone",
    needs: /\d\d/,
    find: new RegExp(
      String.raw`(?<![\w#$€£¥+-]|\d[.,])(?:${PHONES.map(({ source }) => source).join("|")})(?!\w|[.,-]\d)`,
      "g",
    ),
    refine: ifPhone,
  },
  {
    kind: "version",
    needs: /\d/,
    find: /(?<![\w.-])(?:[vV]\d+(?:\.(?:\d+|x))*|(?!\d\d?\.\d\d?\.(?:19|20)\d\d\b|\d{1,3}(?:\.\d{3})+(?![.\d]*\d))\d+(?:\.(?:\d+|x)){2,3}|(?<=[Vv]ersion |版本 ?)\d+\.\d+)(?:-(?:alpha|beta|rc|dev|next|pre)(?:\.?\d+)?)?(?!\w|\.\d)/g,
  },
  {
    kind: "mention",
    needs: /@/,
    find: unicode(
      String.raw`(?<![${SPACED}@])@(?:${SPACED}(?:${SPACED}|[.\/\-](?=\w)){0,63}|[${UNSPACED}]{1,4}(?![${UNSPACED}]))`,
    ),
  },
  {
    kind: "hashtag",
    needs: /#/,
    find: unicode(
      String.raw`(?<![${SPACED}#&])#(?:[\p{L}\p{N}]{1,30}#|(?![A-Z\-]{0,8}\d)${SPACED}(?:${SPACED}|-(?=\w)){0,99}|[${UNSPACED}]{1,12}(?![${UNSPACED}]))`,
    ),
  },
  {
    kind: "identifier",
    needs: /[\d_#]|[a-z][A-Z]|\w\(\)|--\w/,
    find: /(?<![\w#-])[#\w-][\w-]*(?:\.[A-Za-z_]\w*)*(?:\(\))?/g,
    refine: ifIdentifier,
  },
  {
    kind: "emoji",
    needs: /[\u203c-\u3299\ud83c-\ud83e]|\ufe0f/,
    find: /(?:\p{RI}{2}|[\d#*]\ufe0f?\u20e3|(?![©®™](?!\ufe0f))\p{ExtPict}(?:\p{EMod}|\ufe0f|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict})*)+/gu,
  },
];

const IDENTIFIERS = [
  /^#[A-Z-]{0,8}\d/, // #4521
  /^--[a-z]/, // --dry-run
  /[A-Za-z\d]_+[A-Za-z\d]|^__\w/, // snake_case
  /\w\(\)$/, // run()
  /^[a-z]{2,}[A-Z][a-z]/, // camelCase
  /^[A-Z][A-Z\d]{0,9}(?:-[A-Z\d]+)*-[A-Z]*\d{2}/, // ORD-2291
  /^(?=.{5})[A-Za-z]+\d{3}/, // AB12345
  /^\d{8,}$|^\d{3,}-\d{5,}/,
  /^(?=.{7})[A-Za-z\d-]*?\d[A-Za-z]+\d+[A-Za-z-]*\d/, // hashes, tracking numbers
];

function ifIdentifier(match: string): string {
  const token = match.length <= 256 ? match.replace(/-+$/, "") : "";
  return token.length > 1 && IDENTIFIERS.some((shape) => shape.test(token)) ? token : "";
}
