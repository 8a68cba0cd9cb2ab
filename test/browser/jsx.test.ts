import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { Linter } from "eslint";
import { renderToStaticMarkup as render } from "react-dom/server";

import { Fragment, jsx, jsxs } from "@/components/jsx/jsx-runtime";
import { isolate } from "@/lib/text/direction";
import { returnsJsx } from "@/scripts/lint/returnsJsx.mjs";

const icon = jsx("i", {});
const html = (type, ...children) => render(jsxs(type, { children }));

describe("text in JSX", () => {
  it("is one text where it has its element to itself", () => {
    assert.equal(html("p", false, "Pay ", 30n, " USD", null), "<p>Pay 30 USD</p>");
    assert.equal(html("p", 0), "<p>0</p>");
  });

  it("gets an element of its own beside others, in a list and in a fragment", () => {
    assert.equal(html("p", icon, "Pay ", 30), "<p><i></i><span>Pay 30</span></p>");
    assert.equal(html("p", icon, ["a", "b"]), "<p><i></i><span>ab</span></p>");
    assert.equal(html(Fragment, "30"), "<span>30</span>");
    assert.equal(html("p", icon, " "), '<p><i></i><span class="contents"> </span></p>');
  });

  it("leaves each other child in its place, so that it keeps its state", () => {
    for (const texts of [
      ["a", "b"],
      [false, "b"],
      [false, null],
    ]) {
      assert.equal(jsxs("p", { children: [...texts, icon] }).props.children[2], icon);
    }
  });

  it("takes its own direction, and leaves the sentence around it alone", () => {
    assert.equal(html("p", "שלום 3"), '<p dir="auto">שלום 3</p>');
    assert.equal(
      html("p", "שלום", " is full"),
      '<p><span dir="auto">שלום</span><span> is full</span></p>',
    );
    assert.equal(html("p", `${isolate("שלום")} is full`), "<p>\u2068שלום\u2069 is full</p>");
    assert.equal(html("option", "שלום", 1), '<option dir="auto">שלום1</option>');
  });

  it("may not be returned bare by a component", () => {
    const fix = (code) =>
      new Linter().verifyAndFix(code, {
        languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
        plugins: { own: { rules: { returnsJsx } } },
        rules: { "own/returnsJsx": "error" },
      }).output;
    assert.equal(
      fix("function A() { return a ? b : <i />; }"),
      "function A() { return a ? <>{b}</> : <i />; }",
    );
    assert.equal(fix("const A = () => a && f(b);"), "const A = () => a && <>{f(b)}</>;");
    assert.equal(fix("function format() { return a; }"), "function format() { return a; }");
  });
});
