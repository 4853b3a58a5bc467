/** The elements that `SafeHtml` draws. The compiler reads this too, so it imports nothing. */
export const DRAWN_TAGS: ReadonlySet<string> = /* @__PURE__ */ names(
  `a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure
  h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt ruby s samp section small span strike
  strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr`,
);

function names(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}
