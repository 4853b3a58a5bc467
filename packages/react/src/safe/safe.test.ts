import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { SafeHtml, safeUrl } from "./index.js";

const draw = (html) => renderToStaticMarkup(createElement(SafeHtml, { html }));

describe("safeUrl", () => {
  it.each([
    "javascript:x",
    " JaVa\tScript:x",
    "\x01java\nscript:x",
    "vbscript:x",
    "data:text/html,x",
    "data:image/svg+xml,x",
    "file:///a",
  ])("refuses %j", (url) => expect([safeUrl(url, "link"), safeUrl(url, "image")]).toEqual([undefined, undefined]));

  it.each(["HTTPS://example.com/a b", "/a:b", "#glyph:a", "图.png", "?a=b:c"])("keeps %j", (url) =>
    expect([safeUrl(url, "link"), safeUrl(url, "image")]).toEqual([url, url]),
  );

  it("tells links from images", () => {
    const png = "data:image/png;base64,AA";
    expect([safeUrl(png, "image"), safeUrl(png, "link")]).toEqual([png, undefined]);
    expect([safeUrl("tel:1", "link"), safeUrl("tel:1", "image")]).toEqual(["tel:1", undefined]);
  });
});

describe("SafeHtml", () => {
  it.each([
    ['<b onclick="x()" style="top:0" class="page">a</b>', "<b>a</b>"],
    ["<script>x()</script><style>*{}</style>a", "a"],
    ['<a href="&#106;ava&Tab;script&colon;x()">a</a>', "<a>a</a>"],
    ['<img src="javascript:x()" alt="a" srcset="a.png" onerror="x()">', "a"],
    ['<svg><a xlink:href="javascript:x()">a</a></svg>', "<a>a</a>"],
    ['<form action="/x"><button>a</button></form><iframe srcdoc="b"></iframe>', "a"],
    ['<a id="location" name="cookie">a</a>', '<a id="user-content-location" name="user-content-cookie">a</a>'],
    ["</div></div><i>a", "<i>a</i>"],
    ["<ruby>汉<rt>hàn</rt></ruby>", "<ruby>汉<rt>hàn</rt></ruby>"],
  ])("draws %j on the server as %j", (html, expected) => expect(draw(html)).toBe(expected));

  it("shows HTML that is nested too deep as text", () => {
    expect(draw(`${"<div>".repeat(50_000)}end`)).toMatch(/^<pre title="[^"]*256 deep.*&lt;div&gt;end<\/pre>$/);
  });
});
