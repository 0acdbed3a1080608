// The page of `inspect --html`, used in Chromium without a network.
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { hex } from "../../../../test/support/bytes.js";
import { launchChromium } from "../../../../test/support/chromium.js";
import { be16, be32, connection, join, pcap } from "../../../capture/test/support/packets.js";
import { rfcwire, scratch } from "../support/cli.js";
import { golden, ldap, tlv } from "../support/samples.js";

/** An unbind request whose ID, at offset 2, is negative. */
const invalid = join(hex("3005 0201ff 4200"));

function captureOf(messages) {
  const tcp = connection(389);
  return pcap([...tcp.open(), ...messages.flatMap((message) => tcp.server(message))]);
}

/** A CRL of RFC 5280 §5.1 whose serial numbers count up from 2^24. */
function crlOf(entries) {
  const algorithm = tlv(0x30, hex("06032b6570"));
  const name = tlv(0x30, tlv(0x31, tlv(0x30, hex("0603550403"), tlv(0x0c, "CA"))));
  const time = tlv(0x17, "260101000000Z");
  const revoked = Array.from({ length: entries }, (_, i) =>
    tlv(0x30, tlv(2, be32(2 ** 24 + i)), time),
  );
  const list = tlv(0x30, algorithm, name, time, time, tlv(0x30, Buffer.concat(revoked)));
  return tlv(0x30, list, algorithm, tlv(3, new Uint8Array(65)));
}

describe("the page of inspect --html", () => {
  const file = scratch();
  let browser, page, complaints;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  afterEach(async () => {
    await page?.close();
    expect(complaints).to.deep.equal([]);
  });

  async function open(argv, stdin) {
    const out = file("report.html");
    const { stderr } = await rfcwire(["inspect", "--html", ...argv, "--out", out], { stdin });
    expect(stderr).to.not.include("rfcwire:");
    const url = pathToFileURL(out).href;
    page = await browser.newPage({ viewport: { width: 1440, height: 800 }, offline: true });
    complaints = [];
    page.on("request", (request) => request.url() === url || complaints.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    // Anything that the policy blocks is reported here.
    page.on("console", (message) => complaints.push(message.text()));
    await page.goto(url);
    await page.getByRole("treeitem").first().waitFor();
    return statSync(out).size;
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const bytes = async (name) => (await texts(`#hex [role=gridcell].${name}`)).join("");
  const field = (name) => page.getByRole("treeitem", { name });
  const selectedField = () => page.locator("#tree [aria-selected=true]").textContent();
  const sees = (selector, hasText) => page.locator(selector, { hasText }).waitFor();
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  /** The focused pane, and the text of the item in it that a screen reader is told of. */
  const focus = () =>
    page.locator(":focus").evaluate((pane) => {
      const item = pane.ownerDocument.getElementById(pane.getAttribute("aria-activedescendant"));
      return [pane.role, item?.textContent];
    });

  it("lights a field's bytes and a byte's field, on a click and under the pointer", async () => {
    await open(["-"], ldap.entry(7, "Doe"));
    await field("objectName").click();
    expect(await bytes("selected")).to.equal("0404636e3d61");
    expect(await bytes("header")).to.equal("0404");
    expect(await texts("#where")).to.match(/protocolOp\.objectName.*LDAPDN.*offset 7.*6 bytes/);
    await page.locator("#byte-4").click();
    expect(await selectedField()).to.equal("messageID7");
    expect(await bytes("selected")).to.equal("020107");
    await field("objectName").hover();
    expect(await bytes("hover")).to.equal("0404636e3d61");
    await page.locator("#byte-27").hover();
    expect(await texts("#tree .hover")).to.match(/^attributes.*Doe/);
  });

  it("is worked by keyboard alone", async () => {
    await open(["-"], captureOf([ldap.done(1), ldap.entry(2, "Doe"), ldap.done(3), invalid]));
    await press("ArrowDown");
    await sees("h2", "searchResEntry");
    expect(await focus()).to.deep.equal(["listbox", '5searchResEntry"cn=a"']);
    await press("Tab", "ArrowDown", "ArrowDown", "ArrowLeft");
    expect(await field("protocolOp").getAttribute("aria-expanded")).to.equal("false");
    expect(await field("objectName").count()).to.equal(0);
    await press("ArrowRight", "ArrowRight");
    expect(await focus()).to.deep.equal(["tree", 'objectName"cn=a"']);
    await press("ArrowLeft", "ArrowLeft", "Tab", "ArrowRight", "ArrowRight");
    expect(await focus()).to.deep.equal(["grid", "04"]);
    expect(await selectedField()).to.equal('objectName"cn=a"');
    await press("n");
    await sees("h2", "unbindRequest");
    await press("Tab", "Tab");
    expect(await focus()).to.match(/^listbox,error.*LDAPMessage\.messageID, offset 2/);
    await press("k");
    await sees("h2", "searchResDone");
    await press("/", "d", "o", "e");
    await sees("#shown", "1 of 4");
    await sees("h2", "searchResEntry");
  });

  it("marks findings on their bytes, also where nothing can be decoded", async () => {
    await open(["-"], captureOf([invalid, ldap.done(1), join(hex("3007 020101 6502 0401"))]));
    expect(await bytes("error")).to.equal("0201ff");
    expect(await selectedField()).to.equal("messageID-1error");
    await page.getByLabel("With findings").check();
    await sees("#shown", "2 of 3");
    await press("j");
    await field("cannot be decoded").waitFor();
    expect((await texts("[role=gridcell]")).join("")).to.equal("300702010165020401");
    expect(await bytes("error")).to.equal("0401");
  });

  it("shows the bytes of a decrypted part, without its key", async () => {
    await open([golden("kerberos.pcap"), "--keytab", golden("service.keytab")]);
    await page.getByLabel("Filter").fill("EncTicketPart TGS-REP");
    await sees("h2", "TGS-REP");
    await page.getByRole("tree").hover();
    await page.mouse.wheel(0, 300);
    await field("keyvalue").click();
    await sees("#part", "inside ticket.encPart");
    expect(await texts("#byte-0")).to.deep.equal(["63"]);
    expect(await bytes("selected")).to.equal(`a1220420${"••".repeat(32)}`);
  });

  it("shows hostile names as text", async () => {
    const name = "</script><img src=x onerror=alert(1)><!--";
    const message = tlv(0x30, tlv(2, [1]), tlv(0x64, tlv(4, `${name}\u202e\0\n`), tlv(0x30)));
    await open([file("<img src=y>\u202e.ber", message)]);
    const shown = `"${name}\\u202e\\x00\\n"`;
    await field("objectName").click();
    expect(await texts(".gist, #value")).to.deep.equal([shown, shown]);
    expect(await page.title()).to.equal("<img src=y>\\u202e.ber · rfcwire");
    expect(await page.locator("img").count()).to.equal(0);
  });

  it("follows the system's light or dark", async () => {
    await open(["-"], invalid);
    const background = () =>
      page
        .locator("body")
        .evaluate((body) => body.computedStyleMap().get("background-color").toString());
    expect(await background()).to.equal("rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).to.equal("rgb(20, 23, 28)");
  });

  it("holds 10,000 messages in a small file and a few elements", async () => {
    const messages = Array.from({ length: 10_000 }, (_, i) =>
      tlv(0x30, tlv(2, be16(1000 + i)), tlv(0x64, tlv(4, `uid=user${i},dc=test`), tlv(0x30))),
    );
    const size = await open(["-"], captureOf(messages.with(7777, invalid)));
    expect(size).to.be.below(600_000);
    await press("End");
    await field("user9999,").waitFor();
    expect(await page.getByRole("option").count()).to.be.below(40);
    await press("p");
    await sees("#place", "frame 7781 ");
    await page.getByLabel("Filter").fill("USER432");
    await sees("#shown", "11 of 10,000");
    await page.getByLabel("Filter").fill("nobody");
    await sees("h2", "No message matches");
  });

  it("holds a CRL of 100,000 entries", async () => {
    await open(["-"], crlOf(100_000));
    await field("signatureAlgorithm").waitFor();
    // What tbsCertList lacks is marked on its header alone, and not on two megabytes.
    expect(await bytes("warning")).to.match(/^3083.{6}$/);
    await field("revokedCertificates").click();
    await press("ArrowRight", "End", "ArrowUp", "ArrowUp", "ArrowUp");
    expect(await selectedField()).to.include(String(2 ** 24 + 99_999));
    expect(await bytes("selected")).to.equal("02040101869f");
    await press("Tab", "PageUp");
    expect(await texts("#where")).to.match(/revokedCertificates\[999\d\d\]/);
    expect(await page.locator("*").count()).to.be.below(3000);
  });

  it("reaches the last byte of a message with more rows than an element can be tall", async () => {
    const bytes = ldap.entry(1, Buffer.concat([Buffer.alloc(8e6), hex("abcd")]));
    await open(["-"], bytes);
    await page.getByRole("grid").press("End");
    const [pane, cell] = await Promise.all(
      ["#hex", `#byte-${bytes.length - 1}`].map((id) => page.locator(id).boundingBox()),
    );
    expect(await focus()).to.deep.equal(["grid", "cd"]);
    expect(cell.y).to.be.within(pane.y, pane.y + pane.height - cell.height);
  });
});
