import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { bytesToText, concatBytes } from "@rfcwire/schema";
import { hex, toHex } from "../../../test/support/bytes.js";
import { brief, failure, fixture, fixtureText } from "./support/fixtures.js";

describe("keytabs", () => {
  const bytes = fixture("service.keytab");
  /** a@R with a one-byte key and the short kvno 7, and then `tail`. */
  const record = (tail = "") => {
    const body = hex(`0001 0001 52 0001 61 00000001 80000000 07 0012 0001 ff ${tail}`);
    return `000000${body.length.toString(16).padStart(2, "0")} ${toHex(body)}`;
  };
  const entriesOf = (text) => krb.Keytab.decode(hex(`0502 ${text}`)).entries;

  it("has the entries that klist showed, and is written back the same", () => {
    const listed = [
      ...fixtureText("service.keytab.txt").matchAll(/(\d+) (\S+) .*\(0x(\w+)\)/g),
    ].map((match) => match.slice(1));
    const keytab = krb.Keytab.decode(bytes);
    expect(
      keytab.entries.map(({ kvno, principal, key }) => [
        `${kvno}`,
        krb.formatPrincipal(principal),
        toHex(key.keyvalue),
      ]),
    ).to.eql(listed);
    expect(keytab.entries.map(({ key }) => key.keytype)).to.eql([18, 17, 20, 19, 23]);
    expect(krb.Keytab.encode(keytab)).to.eql(bytes);
  });

  it("takes the long kvno unless it is absent or zero, and times after 2038", () => {
    const entries = entriesOf(record() + record("00000000") + record("00000107"));
    expect(entries.map(({ kvno }) => kvno)).to.eql([7, 7, 263]);
    expect(entries[0].timestamp).to.eql(new Date("2038-01-19T03:14:08Z"));
  });

  it("skips gaps and padding, and keeps what follows the kvno", () => {
    const entries = entriesOf(
      `fffffffd aabbcc ${record("00000007 00000001")} ${record("00000007 0000")} 00000000 0000`,
    );
    expect(entries.map(({ extra }) => extra)).to.eql([hex("00000001"), undefined]);
    expect(krb.Keytab.encode({ entries: entries.slice(0, 1) })).to.eql(
      hex(`0502 ${record("00000007 00000001")}`),
    );
  });

  it("warns of entries that stand after its end", () => {
    expect(brief(krb.Keytab.validate(hex(`0502 00000000 ${record()}`)))).to.eql([
      "warning kerberos-keytab-trailer Keytab",
    ]);
  });

  it("reads version 1 in either byte order", () => {
    const big = krb.Keytab.decode(
      hex("0501 00000012 0002 0001 52 0001 61 00000009 07 0012 0001 ff"),
    );
    const little = krb.Keytab.decode(
      hex("0501 12000000 0200 0100 52 0100 61 09000000 07 1200 0100 ff"),
    );
    expect(big).to.eql(little);
    expect(big.entries).to.eql([
      {
        principal: krb.parsePrincipal("a@R", { nameType: 0 }),
        timestamp: new Date(9000),
        kvno: 7,
        key: { keytype: 18, keyvalue: hex("ff") },
      },
    ]);
  });

  it("names the field and the offset at which it is cut short", async () => {
    expect(await failure(() => entriesOf("00000008 0001 0001 52 0009 61"))).to.include({
      code: "truncated",
      path: "Keytab.entries[0].principal.name.nameString[0]",
      offset: 13,
    });
    expect((await failure(() => krb.Keytab.decode(fixture("alice.ccache")))).message).to.include(
      "credential cache",
    );
  });

  it("refuses values that do not fit", async () => {
    const [entry] = krb.Keytab.decode(bytes).entries;
    for (const [change, path] of [
      [{ kvno: 2 ** 32 }, ".kvno"],
      [{ timestamp: new Date("2200-01-01") }, ".timestamp"],
      [{ key: { keytype: 18, keyvalue: new Uint8Array(65536) } }, ".key.keyvalue.length"],
      [{ key: { keytype: 18, keyvalue: "secret" } }, ".key.keyvalue"],
      [{ principal: undefined }, ".principal"],
    ]) {
      expect(
        await failure(() => krb.Keytab.encode({ entries: [{ ...entry, ...change }] })),
      ).to.include({ name: "Asn1Error", path: `Keytab.entries[0]${path}` });
    }
  });
});

describe("credential caches", () => {
  const bytes = fixture("alice.ccache");
  const cache = krb.CredentialCache.decode(bytes);

  it("has what klist showed, and is written back the same", () => {
    const listing = fixtureText("alice.ccache.txt");
    const clock = (date) => date.toISOString().replace(/^..(..)-(..)-(..)T(.{8}).*/, "$2/$3/$1 $4");
    expect(listing).to.include(`Default principal: ${krb.formatPrincipal(cache.principal)}\n`);
    expect(cache.credentials).to.have.length(4);
    for (const credential of cache.credentials) {
      const { starttime, endtime, renewTill, server } = credential;
      const setting = krb.cacheSetting(credential);
      expect(listing).to.include(
        setting
          ? `config: ${setting.name}(${setting.principal}) = ${bytesToText(setting.value)}\n`
          : `${clock(starttime)}  ${clock(endtime)}  ${krb.formatPrincipal(server)}\n\trenew until ${clock(renewTill)}`,
      );
    }
    expect(krb.CredentialCache.validate(bytes).findings).to.eql([]);
    expect(krb.CredentialCache.encode(cache)).to.eql(bytes);
  });

  it("reads the old versions in either byte order", () => {
    for (const file of [
      "0502 00000001 00000001 00000001 52 00000001 61",
      "0502 01000000 01000000 01000000 52 01000000 61",
      "0501 00000002 00000001 52 00000001 61",
    ]) {
      expect(krb.formatPrincipal(krb.CredentialCache.decode(hex(file)).principal)).to.equal("a@R");
    }
  });

  it("keeps addresses, authorization data and a second ticket, and takes flags by name", () => {
    const last = cache.credentials.at(-1);
    const credential = {
      ...last,
      isSkey: true,
      addresses: [{ addrType: 2, address: hex("c0000201") }],
      authorizationData: [{ adType: -3, adData: hex("01") }],
      secondTicket: last.ticket,
    };
    const written = krb.CredentialCache.encode({
      principal: cache.principal,
      credentials: [{ ...credential, flags: ["forwardable", "anonymous"] }],
    });
    expect(krb.CredentialCache.decode(written).credentials).to.eql([
      { ...credential, flags: { bytes: hex("40008000"), bitLength: 32 } },
    ]);
  });

  it("reports a broken ticket where it is, and keeps the rest", () => {
    const broken = bytes.slice();
    const offset = cache.credentials[2].ticket.byteOffset - bytes.byteOffset;
    broken[offset] = 0x30;
    const { findings, value } = krb.CredentialCache.validate(broken);
    expect(findings).to.have.length(1);
    expect(findings[0]).to.include({
      code: "unexpected-tag",
      path: "CredentialCache.credentials[2].ticket",
      offset,
    });
    expect(value.credentials).to.have.length(4);
  });

  it("does not believe a count that the bytes do not back", async () => {
    const huge = concatBytes([hex("0504 0000 00000001 ffffffff"), new Uint8Array(40)]);
    expect(await failure(() => krb.CredentialCache.decode(huge))).to.include({ code: "truncated" });
  });
});

describe("kpasswd", () => {
  for (const kind of ["request", "reply"]) {
    it(`reads MIT's ${kind}, and writes the same bytes`, () => {
      const bytes = fixture(`kpasswd-${kind}.bin`);
      const { value, findings } = krb.KpasswdMessage.validate(bytes);
      expect(findings).to.eql([]);
      expect(value).to.include({ kind, version: 1 });
      expect(krb.KpasswdMessage.encode(value)).to.eql(bytes);
    });
  }

  it("reads an error with the header or without", () => {
    const bare = fixture("krb-error.der");
    const krbError = krb.KrbError.decode(bare);
    const wrapped = Uint8Array.of((bare.length + 6) >> 8, bare.length + 6, 0, 1, 0, 0, ...bare);
    for (const [bytes, value] of [
      [bare, { kind: "error", krbError }],
      [wrapped, { kind: "error", version: 1, krbError }],
    ]) {
      expect(krb.KpasswdMessage.decode(bytes)).to.eql(value);
      expect(krb.KpasswdMessage.encode(value)).to.eql(bytes);
    }
  });

  it("checks the length and the version", () => {
    const bytes = fixture("kpasswd-reply.bin");
    expect(brief(krb.KpasswdMessage.validate(Uint8Array.of(...bytes, 0)))).to.eql([
      "error trailing-bytes KpasswdMessage.length",
    ]);
    bytes[3] = 2;
    expect(brief(krb.KpasswdMessage.validate(bytes))).to.eql([
      "error constraint KpasswdMessage.version",
    ]);
    expect(krb.KpasswdMessage.decode(bytes, { mode: "lenient" }).version).to.equal(2);
    expect(brief(krb.KpasswdMessage.validate(bytes, { mode: "lenient" }))).to.eql([
      "warning constraint KpasswdMessage.version",
    ]);
  });

  it("keeps a result that is not text", () => {
    const bytes = hex("0004 0000 00000007 ff80");
    expect(krb.KpasswdResult.decode(bytes).code).to.equal(
      krb.kpasswdResultCodes.KRB5_KPASSWD_SOFTERROR,
    );
    expect(krb.KpasswdResult.encode(krb.KpasswdResult.decode(bytes))).to.eql(bytes);
  });
});
