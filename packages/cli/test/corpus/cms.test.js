import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { rfcwire } from "../support/cli.js";

describe("rfcwire cms on the mails of RFC 4134", () => {
  const at = (name) => shared("corpus/cms/rfc4134", name);
  const content = "This is some sample content.";

  for (const name of ["4.8.eml", "4.9.eml"]) {
    it(`verifies ${name}`, async () => {
      const { code, stdout, stderr } = await rfcwire([
        "cms",
        "verify",
        at(name),
        "--trust",
        at("CarlDSSSelf.cer"),
        "--legacy",
        "--at",
        "2005-01-01",
        "--out",
        "-",
      ]);
      expect([code, stdout], stderr).to.deep.equal([0, `\r\n${content}`]);
    });
  }

  for (const name of ["5.1.bin", "5.2.bin", "5.3.eml"]) {
    it(`decrypts ${name}`, async () => {
      const { code, stdout, stderr } = await rfcwire([
        "cms",
        "decrypt",
        at(name),
        "--cert",
        at("BobRSASignByCarl.cer"),
        "--key",
        at("BobPrivRSAEncrypt.pri"),
        "--out",
        "-",
      ]);
      expect([code, stdout], stderr).to.deep.equal([0, content]);
    });
  }
});
