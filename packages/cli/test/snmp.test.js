import { readFileSync } from "node:fs";
import { expect } from "chai";
import { response, SnmpMessage, trapToV2, v1Trap, v2cMessage, varBind } from "@rfcwire/snmp";
import { ifOperStatus, ifSpeed, instanceOf, objectBinding } from "@rfcwire/snmp/mib";
import { aes128 } from "@rfcwire/snmp/node";
import { createUser, sealMessage, sha1 } from "@rfcwire/snmp/usm";
import { hex } from "../../../test/support/bytes.js";
import { rfcwire } from "./support/cli.js";

const run = (command, stdin, ...flags) => rfcwire([command, "-", ...flags], { stdin });
const encode = (pdu) => SnmpMessage.encode(v2cMessage("s3cret", pdu));
const up = objectBinding(ifOperStatus, [3], "up");
const mistyped = varBind(instanceOf(ifSpeed, 1), "counter32", 5);

describe("rfcwire on SNMP", () => {
  it("prints bindings by their MIB names", async () => {
    const { code, stdout } = await run(
      "inspect",
      encode(response(1, [up, varBind("1.3.6.1.4.1.32473.1", "octetString", "\x1b[2J")])),
    );
    expect(code).to.equal(0);
    expect(stdout).to.include("ifOperStatus.3 = up\n").and.not.include("\x1b");
  });

  it("warns of a value of the wrong type", async () => {
    for (const flags of [[], ["--type", "SnmpMessage"]]) {
      const { code, json } = await run(
        "validate",
        encode(response(1, [up, mistyped])),
        "--json",
        ...flags,
      );
      expect(code).to.equal(0);
      expect(json()[0].findings).to.have.length(1);
      expect(json()[0].findings[0]).to.include({ severity: "warning", code: "snmp-wrong-type" });
    }
  });

  it("shows the bytes of a value that is malformed", async () => {
    const { code, stdout } = await run(
      "inspect",
      hex("301e 020101 0400 a217 020101 020100 020100 300c 300a 06032b0601 4003c00002"),
    );
    expect(code).to.equal(1);
    expect(stdout).to.include("c00002");
  });

  it("hides communities unless asked, in a forwarded trap's binding too", async () => {
    const old = v1Trap({ enterprise: "1.3.6.1.4.1.32473", agentAddress: "192.0.2.1", upTime: 1 });
    const bytes = encode(trapToV2(old.value, { proxyCommunity: "s3cret" }));
    expect((await run("inspect", bytes)).stdout)
      .to.include("snmpTrapCommunity.0 = (hidden")
      .and.not.include("s3cret");
    expect((await run("inspect", bytes, "--show-secrets")).stdout.match(/s3cret/g)).to.have.length(
      2,
    );
  });

  describe("--snmp-user", () => {
    const recorded = JSON.parse(
      readFileSync(new URL("../../snmp/test/fixtures/usm-traps.json", import.meta.url)),
    );
    const inspect = (bytes, ...users) =>
      run("inspect", bytes, ...users.flatMap((user) => ["--snmp-user", user]));
    const alice = hex(recorded[0].message);

    it("decrypts what Net-SNMP encrypted, finding the key extension itself", async () => {
      for (const { name, auth, authPassword, priv, privPassword, message } of recorded) {
        const { code, stdout } = await inspect(
          hex(message),
          [name, auth, authPassword, priv.replace("-C", ""), privPassword].join(":"),
        );
        expect([code, stdout.includes(`sysName.0 = "${name}"`)], name).to.deep.equal([0, true]);
      }
    });

    it("takes passwords with colons and other spellings, and checks what it decrypts", async () => {
      const user = await createUser({
        name: "bob",
        auth: { protocol: sha1, password: "a:b:c:d:e" },
        priv: { protocol: aes128, password: "one:two:3" },
      });
      const bytes = await sealMessage(response(1, [up, mistyped]), user, {
        id: hex("8000000001"),
        boots: 1,
        time: 1,
      });
      const { stdout } = await inspect(
        bytes,
        "bob:MD5:another-one",
        "bob:sha-1:a:b:c:d:e:aes128:one:two:3",
      );
      expect(stdout).to.include("ifOperStatus.3 = up").and.include("snmp-wrong-type");
    });

    it("fails on a wrong password, and says which", async () => {
      const wrong = {
        "alice:SHA:wrong:AES:priv-secret": "snmp-authentication-failed",
        "alice:SHA:auth-secret:AES:wrong": "snmp-decryption-failed",
      };
      for (const [user, finding] of Object.entries(wrong)) {
        const { code, json } = await run("inspect", alice, "--json", "--snmp-user", user);
        const [{ code: found, offset }] = json()[0].findings;
        expect([code, found, alice[offset]]).to.deep.equal([1, finding, 0x04]);
      }
    });

    it("says why a message stays encrypted, which is no fault", async () => {
      const notes = [
        [[], "--snmp-user decrypts it"],
        [["bob:SHA:auth-secret"], "no --snmp-user has this"],
        [["alice:SHA:auth-secret"], "the user only authNoPriv"],
      ];
      for (const [users, note] of notes) {
        const { code, stdout } = await inspect(alice, ...users);
        expect(code).to.equal(0);
        expect(stdout).to.include(note);
      }
    });

    it("refuses a malformed user without repeating its passwords", async () => {
      for (const user of [
        "alice",
        "alice:hunter2",
        "alice:hunter2:SHA",
        "alice:SHA:hunter2:RC4:hunter2",
        "alice:SHA:hunter2:AES",
        "alice:SHA:",
      ]) {
        const { code, stderr } = await inspect(alice, user);
        expect(code, user).to.equal(2);
        expect(stderr).to.include("--snmp-user").and.not.include("hunter2");
      }
    });
  });
});
