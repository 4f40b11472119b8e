// Runs in Chromium as the page's own script, so that the page's policy applies to it.
import { is } from "../../dist/esm/mod.js";
import { compile } from "../../dist/esm/compile/mod.js";
import { failures, isTree } from "./smoke.js";

const violations = [];
document.addEventListener(
  "securitypolicyviolation",
  (event) => violations.push(event.blockedURI),
);

/** Waits for a violation of its own making, by when all earlier ones are in. */
async function violationsSoFar() {
  const marker = new Promise((resolve) =>
    document.addEventListener(
      "securitypolicyviolation",
      (event) => event.blockedURI === "inline" && resolve(),
    )
  );
  document.body.append(
    Object.assign(document.createElement("script"), { text: "0" }),
  );
  await marker;
  return violations.filter((uri) => uri !== "inline");
}

const frame = document.querySelector("iframe").contentWindow;
const editor = document.querySelector("[contenteditable]");
const frameEditor = Object.assign(
  frame.document.body.appendChild(frame.document.createElement("p")),
  { contentEditable: "true" },
);
customElements.define("x-custom", class extends HTMLElement {});

const nodes = {
  body: document.body,
  editor,
  insideEditor: editor.firstElementChild,
  custom: document.createElement("x-custom"),
  frameBody: frame.document.body,
  frameEditor,
  svg: document.querySelector("svg"),
  text: editor.firstElementChild.firstChild,
  frameText: frame.document.createTextNode("a"),
  comment: document.createComment("a"),
  hollow: Object.create(HTMLElement.prototype),
  lookalike: {
    nodeType: 1,
    title: "",
    isContentEditable: true,
    [Symbol.toStringTag]: "HTMLElement",
  },
};
const accepted = (guard) =>
  Object.keys(nodes).filter((name) => guard(nodes[name]));

const report = {
  failures: failures(),
  HtmlElement: accepted(is.HtmlElement),
  TextNode: accepted(is.TextNode),
  ContentEditable: accepted(is.ContentEditable),
  fromFrame: [
    is.Map(new frame.Map()),
    is.Blob(new frame.File([], "a")),
    is.Url(new frame.URL("https://example.com")),
    is.PlainObject(new frame.Object()),
  ],
  beforeCompile: await violationsSoFar(),
};
report.compileFallsBack = compile(isTree) === isTree &&
  compile(isTree) === isTree;
report.afterCompile = await violationsSoFar();
console.info(JSON.stringify(report));
