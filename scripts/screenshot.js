// Makes the README's picture of `inspect --html` from the fixtures. Needs Chromium.
//   node --conditions=@rfcwire/source --import tsx scripts/screenshot.js
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "@rfcwire/cli";
import { launchChromium } from "../test/support/chromium.js";
import { root } from "./workspaces.js";

const INPUTS = ["docs/pkinit-as-req.der", "docs/cms/alice.pem", "captures/kerberos.pcap"];

// The page names its inputs as they were given, so they are given without a folder.
const folder = mkdtempSync(join(tmpdir(), "rfcwire-"));
const browser = await launchChromium();
try {
  process.chdir(folder);
  for (const input of INPUTS) copyFileSync(join(root, "test/fixtures", input), basename(input));
  const files = INPUTS.map((input) => basename(input));
  const exit = await run(["inspect", "--html", ...files, "--out", "report.html"], process);
  if (exit !== 0) throw new Error(`inspect ended with status ${exit}`);

  const page = await browser.newPage({ viewport: { width: 1280, height: 588 } });
  await page.goto(pathToFileURL("report.html").href);
  await page.getByRole("option", { name: "Certificate" }).click();
  await page.getByRole("treeitem", { name: "extnValue AuthorityKeyIdentifier" }).click();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, "docs/images/report.png") });
} finally {
  await browser.close();
  process.chdir(root);
  rmSync(folder, { recursive: true });
}
