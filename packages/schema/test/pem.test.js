import { expect } from "chai";
import { decodePem, encodePem } from "@rfcwire/schema";
import { errorOf, utf8 } from "./support.js";

const bytes = Uint8Array.from({ length: 100 }, (_, i) => (i * 37 + 251) % 256);
const lines = Buffer.from(bytes)
  .toString("base64")
  .match(/.{1,64}/g);
const pem = ["-----BEGIN X509 CRL-----", ...lines, "-----END X509 CRL-----", ""].join("\n");
const block = { label: "X509 CRL", headers: {}, bytes };

describe("PEM", () => {
  it("is written in the strict form", () => {
    expect(encodePem("X509 CRL", bytes)).to.equal(pem);
    expect(() => encodePem("A-----\nB", bytes)).to.throw(TypeError);
  });

  it("reads the base64 vectors of RFC 4648 §10", () => {
    const vectors = {
      "": "",
      f: "Zg==",
      fo: "Zm8=",
      foo: "Zm9v",
      foob: "Zm9vYg==",
      fooba: "Zm9vYmE",
    };
    for (const [text, base64] of Object.entries(vectors)) {
      expect(decodePem(`-----BEGIN A-----\n${base64}\n-----END A-----`)[0].bytes).to.deep.equal(
        utf8(text),
      );
    }
  });

  const utf16 = Buffer.from(pem.replaceAll("\n", "\r\n"), "utf16le");
  const variants = {
    "as bytes": utf8(pem),
    "with CRLF": pem.replaceAll("\n", "\r\n"),
    "with CR": pem.replaceAll("\n", "\r"),
    "after a byte-order mark": utf8(`\ufeff${pem}`),
    "in UTF-16LE": Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]),
    "in UTF-16LE without a mark": utf16,
    "in UTF-16BE": Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]).swap16(),
    "among other text": Buffer.from(`Bag Attributes: caf\xe9\n${pem}-- \nregards`, "latin1"),
    indented: pem.replace(/^/gm, "  \t"),
    "on one line": pem.replaceAll("\n", " "),
    "with no breaks at all": pem.replaceAll("\n", ""),
    "with \\n written out": `CRL="${pem.replaceAll("\n", "\\r\\n")}"`,
    "in JSON with escaped slashes": JSON.stringify(pem).replaceAll("/", "\\/"),
    "quoted in a mail": pem.replace(/^/gm, "> "),
    "with no-break spaces": pem.replaceAll(" ", "\u00a0"),
  };
  for (const [name, input] of Object.entries(variants)) {
    it(`reads the same ${name}`, () => expect(decodePem(input)).to.deep.equal([block]));
  }

  it("reads bundles, and finds nothing in other text", () => {
    expect(decodePem(`${pem}between\n${pem}`)).to.deep.equal([block, block]);
    expect(decodePem("hello")).to.deep.equal([]);
  });

  it("reads the headers of an old encrypted key", () => {
    const text = pem.replace("\n", "\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00FF\n\n");
    const headers = { "Proc-Type": "4,ENCRYPTED", "DEK-Info": "AES-128-CBC,00FF" };
    for (const input of [text, text.replaceAll("\n", " "), text.replaceAll("\n", "\\n")]) {
      expect(decodePem(input)).to.deep.equal([{ ...block, headers }]);
    }
  });

  it("names the damage and its line", () => {
    const damaged = [
      [pem.slice(0, 90), "line 1: BEGIN without END"],
      [pem.slice(30), "line 4: END without BEGIN"],
      [pem.slice(0, 90) + pem, "line 1: BEGIN without END"],
      [pem.replace("END X509 CRL", "END KEY"), "it ends a BEGIN X509 CRL"],
      [pem.replace(lines[1], `*${lines[1]}`), "line 3: U+002A is not base64"],
      [pem.replace(lines[1], lines[1].slice(1)), "lost or gained"],
      [pem.replace("==", "==AAAA"), "after its padding"],
    ];
    for (const [text, message] of damaged) {
      const error = errorOf(() => decodePem(text));
      expect(error.code).to.equal("invalid-pem");
      expect(error.message).to.contain(message);
    }
  });
});
