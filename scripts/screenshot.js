// Makes the README's picture of `inspect --html` from the fixtures. Needs Chromium.
//   node --conditions=@rfcwire/source --import tsx scripts/screenshot.js
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { run } from "@rfcwire/cli";
import { launchChromium } from "../test/support/chromium.js";
import { root } from "./workspaces.js";

const INPUTS = ["docs/pkinit-as-req.der", "docs/cms/alice.pem", "captures/kerberos.pcap"];

function paeth(left, up, corner) {
  const distance = (value) => Math.abs(left + up - corner - value);
  return [left, up, corner].reduce((best, each) => (distance(each) < distance(best) ? each : best));
}

/** What each filter type adds to a byte. */
const FILTERS = [() => 0, (left) => left, (_, up) => up, (left, up) => (left + up) >> 1, paeth];

function unfilter(rows, width, height) {
  const stride = rows.length / height;
  const pixel = (stride - 1) / width;
  for (let start = 0; start < rows.length; start += stride) {
    const filter = FILTERS[rows[start]];
    const byte = (at) => (at > 0 ? rows[start + at] : 0);
    const above = (at) => (at > 0 && start > 0 ? rows[start - stride + at] : 0);
    for (let at = 1; at < stride; at++)
      rows[start + at] += filter(byte(at - pixel), above(at), above(at - pixel));
    rows[start] = 0;
  }
}

/** The same PNG without row filters, which hide from the compressor that letters repeat. */
function repack(png) {
  const chunks = [];
  for (let at = 8; at < png.length; at += chunks.at(-1).length)
    chunks.push(png.subarray(at, at + 12 + png.readUInt32BE(at)));
  const parts = chunks.filter((chunk) => chunk.toString("latin1", 4, 8) === "IDAT");
  const pixels = inflateSync(Buffer.concat(parts.map((chunk) => chunk.subarray(8, -4))));
  unfilter(pixels, png.readUInt32BE(16), png.readUInt32BE(20));
  const body = Buffer.concat([Buffer.from("IDAT"), deflateSync(pixels, { level: 9, memLevel: 9 })]);
  const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  const [header, end] = [chunks[0], chunks.at(-1)];
  return Buffer.concat([
    png.subarray(0, 8),
    header,
    word(body.length - 4),
    body,
    word(crc32(body)),
    end,
  ]);
}

// The page names its inputs as they were given, so they are given without a folder.
const folder = mkdtempSync(join(tmpdir(), "rfcwire-"));
const browser = await launchChromium();
try {
  process.chdir(folder);
  for (const input of INPUTS) copyFileSync(join(root, "test/fixtures", input), basename(input));
  const files = INPUTS.map((input) => basename(input));
  const exit = await run(["inspect", "--html", ...files, "--out", "report.html"], process);
  if (exit !== 0) throw new Error(`inspect ended with status ${exit}`);

  const page = await browser.newPage({ viewport: { width: 1440, height: 800 } });
  await page.goto(pathToFileURL("report.html").href);
  await page.getByRole("option", { name: "Certificate" }).click();
  await page.getByRole("treeitem", { name: "extnValue AuthorityKeyIdentifier" }).click();
  await page.mouse.move(0, 0);
  writeFileSync(join(root, "docs/images/report.png"), repack(await page.screenshot()));
} finally {
  await browser.close();
  process.chdir(root);
  rmSync(folder, { recursive: true });
}
