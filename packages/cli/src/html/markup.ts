// The fixed text of the page. Nothing from a message or a file name is ever put into it.
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { script, style } from "./assets.js";

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)}`,
  `style-src ${hashOf(style)}`,
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

export const opening = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rfcwire</title>
<style>${style}</style>
</head>
<body>
<header>
  <h1><b>rfcwire</b> <span id="title"></span></h1>
  <details><summary id="total">Loading…</summary><ul id="summary"></ul></details>
  <p class="keys"><kbd>/</kbd> filter <kbd>j</kbd><kbd>k</kbd> messages
    <kbd>n</kbd><kbd>p</kbd> findings <kbd>Tab</kbd> panes</p>
  <noscript>This page needs JavaScript.</noscript>
</header>
<nav aria-label="Messages">
  <div class="controls">
    <input id="filter" type="search" placeholder="Filter by any name or value" aria-label="Filter"
      autocomplete="off" spellcheck="false">
    <label><input id="flagged" type="checkbox" autocomplete="off"> With findings
      <span id="flagged-count"></span></label>
    <span id="shown" role="status"></span>
  </div>
  <div id="messages" role="listbox" aria-label="Messages" tabindex="0"></div>
</nav>
<main id="message">
  <div class="heading">
    <h2 id="name"></h2><span id="verdict"></span><span id="place"></span>
    <ul id="notes" aria-label="Notes"></ul>
  </div>
  <section class="fields">
    <h3>Fields</h3>
    <div id="tree" role="tree" aria-label="Fields" tabindex="0"></div>
  </section>
  <section class="bytes">
    <h3>Hex <span id="part"></span></h3>
    <div id="hex" role="grid" aria-label="Bytes" aria-readonly="true" tabindex="0"></div>
  </section>
  <section id="selection" aria-label="Selection" tabindex="0">
    <p id="where"></p><p id="value"></p>
  </section>
  <section id="problems">
    <h3>Findings <span id="finding-count"></span></h3>
    <div id="findings" role="listbox" aria-label="Findings" tabindex="0"></div>
  </section>
</main>
`;

export const block = (json: string): string =>
  `<script type="text/plain">${deflateSync(json).toString("base64")}</script>\n`;

export const closing = `<script type="module">${script}</script>
</body>
</html>
`;
