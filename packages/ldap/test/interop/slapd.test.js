import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { connect as connectTls } from "node:tls";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";
import * as ldap from "@rfcwire/ldap";
import { createFramer } from "@rfcwire/schema";
import { utf8 } from "../../../../test/support/bytes.js";
import { startSlapd } from "../../../../test/support/servers/slapd.js";

const {
  bindRequest,
  control,
  extendedRequest,
  extendedValue,
  findControl,
  LDAPMessage,
  modifyRequest,
  searchRequest,
} = ldap;
const texts = (entry, type) => ldap.attributeValues(entry, type).map(ldap.readText);

/** A client of one operation at a time, which holds all that it receives to strict validation. */
function sessionOn(socket) {
  const framer = createFramer();
  const chunks = socket.iterator({ destroyOnReturn: false });
  const queue = [];
  let lastId = 0;
  const send = (operation, controls) => {
    socket.write(LDAPMessage.encode(ldap.ldapMessage(++lastId, operation, controls)));
    return lastId;
  };
  async function receive() {
    while (queue.length === 0) queue.push(...framer.push((await chunks.next()).value));
    const { value, findings } = LDAPMessage.validate(queue.shift(), { mode: "strict" });
    expect(findings).to.deep.equal([]);
    return value;
  }
  async function ask(operation, ...controls) {
    send(operation, controls);
    for (const before = []; ;) {
      const last = await receive();
      const result = ldap.resultOf(last);
      if (result)
        return {
          code: result.resultCode,
          result,
          last,
          before,
          entries: before
            .filter(({ protocolOp }) => protocolOp.kind === "searchResEntry")
            .map(({ protocolOp }) => protocolOp.value),
        };
      before.push(last);
    }
  }
  return { socket, send, receive, ask, release: () => chunks.return() };
}

describe("LDAP with OpenLDAP", () => {
  let server, admin;
  const sockets = [];
  function open() {
    sockets.push(connect(server.port, server.host));
    return sessionOn(sockets.at(-1));
  }
  const person = (uid) => `uid=${uid},${server.people}`;
  const people = (more) =>
    searchRequest({ base: server.people, filter: "(uid=*)", attributes: ["sn"], ...more });
  const surnames = ({ entries }) => entries.flatMap((entry) => texts(entry, "sn"));
  const bySurname = (reverseOrder) =>
    control(
      "sortRequest",
      [{ attributeType: "sn", orderingRule: "caseIgnoreOrderingMatch", reverseOrder }],
      { critical: true },
    );
  const whoAmI = async (session, ...controls) =>
    ldap.readText(
      extendedValue((await session.ask(extendedRequest("whoAmI"), ...controls)).result, "whoAmI"),
    );
  const theirView = (filter, ...types) =>
    server.run("ldapsearch", ["-x", "-LLL", "-o", "ldif-wrap=no", filter, ...types]);

  before(async () => {
    server = await startSlapd({ tls: true });
    admin = open();
    expect((await admin.ask(bindRequest(server.admin.dn, server.admin.password))).code).to.equal(
      "success",
    );
  });
  after(async () => {
    for (const socket of sockets) socket.destroy();
    await server?.stop();
  });

  it("binds, asks who it is, and unbinds", async () => {
    const session = open();
    expect((await session.ask(bindRequest(server.user.dn, "wrong"))).code).to.equal(
      "invalidCredentials",
    );
    expect((await session.ask(ldap.saslBindRequest("NO-SUCH"))).code).to.equal(
      "authMethodNotSupported",
    );
    expect((await session.ask(bindRequest(server.user.dn, server.user.password))).code).to.equal(
      "success",
    );
    expect(await whoAmI(session)).to.equal(`dn:${server.user.dn}`);
    expect(
      await whoAmI(admin, control("proxiedAuthorization", utf8(`dn:${person("bob")}`))),
    ).to.equal(`dn:${person("bob")}`);
    session.send(ldap.unbindRequest());
    await server.logged(/UNBIND/);
  });

  it("searches in sorted pages", async () => {
    const pages = [];
    let cookie = utf8("");
    do {
      const page = await admin.ask(
        people(),
        bySurname(true),
        control("pagedResults", { size: 2, cookie }),
      );
      expect(findControl(page.last, "sortResponse").value.sortResult).to.equal("success");
      pages.push(surnames(page));
      ({ cookie } = findControl(page.last, "pagedResults").value);
    } while (cookie.length > 0);
    expect(pages).to.deep.equal([["Young", "Turner"], ["Miller", "Baker"], ["Archer"]]);
  });

  it("reads a window of a list", async () => {
    const target = { kind: "greaterThanOrEqual", value: utf8("M") };
    const window = await open().ask(
      people(),
      bySurname(false),
      control("vlvRequest", { beforeCount: 1, afterCount: 1, target }),
    );
    expect(surnames(window)).to.deep.equal(["Baker", "Miller", "Turner"]);
    expect(findControl(window.last, "vlvResponse").value).to.include({
      targetPosition: 3,
      contentCount: 5,
      virtualListViewResult: "success",
    });
  });

  it("adds, compares, modifies, renames and deletes an entry with an awkward name", async () => {
    const awkward = ' #Zoë, "*" (\\)+ ';
    const parent = ldap.parseDn(server.suffix);
    const name = ldap.dn`cn=${awkward},${parent}`;
    const photo = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    expect(
      (
        await admin.ask(
          ldap.addRequest(name, {
            objectClass: "inetOrgPerson",
            cn: awkward,
            sn: "New",
            jpegPhoto: photo,
          }),
        )
      ).code,
    ).to.equal("success");
    const [entry] = (
      await admin.ask(
        searchRequest({
          base: server.suffix,
          filter: ldap.filter`(cn=${awkward})`,
          attributes: ["*", "+"],
        }),
      )
    ).entries;
    expect(ldap.parseDn(entry.objectName)[0][0].value.trim()).to.equal(awkward.trim());
    expect(Buffer.from(ldap.attributeValues(entry, "JPEGphoto")[0])).to.deep.equal(
      Buffer.from(photo),
    );
    expect(
      ldap.readTime(ldap.attributeValues(entry, "createTimestamp")[0]).getTime(),
    ).to.be.closeTo(Date.now(), 600_000);
    expect((await admin.ask(people({ filter: ldap.filter`(uid=${"*"})` }))).entries).to.deep.equal(
      [],
    );

    const compare = async (value) => (await admin.ask(ldap.compareRequest(name, "sn", value))).code;
    expect([await compare("new"), await compare("old")]).to.deep.equal([
      "compareTrue",
      "compareFalse",
    ]);
    const changes = [
      { operation: "add", type: "mail", values: ["a@example.test", "b@example.test"] },
      { operation: "delete", type: "mail", values: "a@example.test" },
      { operation: "replace", type: "jpegPhoto" },
    ];
    expect((await admin.ask(modifyRequest(name, changes))).code).to.equal("success");
    expect(
      (await admin.ask(ldap.modifyDNRequest(name, "cn=Zoe", { newSuperior: server.people }))).code,
    ).to.equal("success");
    expect(await theirView("(sn=New)", "cn", "mail", "jpegPhoto")).to.equal(
      `dn: cn=Zoe,${server.people}\nmail: b@example.test\ncn: Zoe\n\n`,
    );

    const remove = () => admin.ask(ldap.delRequest(`cn=Zoe,${server.people}`));
    expect((await remove()).code).to.equal("success");
    expect((await remove()).result).to.include({
      resultCode: "noSuchObject",
      matchedDN: server.people,
    });
  });

  it("increments under an assertion, and reads the entry before and after", async () => {
    const read = { kind: "request", value: ["uidNumber"] };
    const increment = () =>
      admin.ask(
        modifyRequest(person("bob"), [{ operation: "increment", type: "uidNumber", values: 10 }]),
        control("assertion", ldap.filter`(uidNumber=${1002})`),
        control("preRead", read),
        control("postRead", read),
      );
    const { last } = await increment();
    expect(
      ["preRead", "postRead"].flatMap((kind) =>
        texts(findControl(last, kind).value.value, "uidNumber"),
      ),
    ).to.deep.equal(["1002", "1012"]);
    expect((await increment()).code).to.equal("assertionFailed");
  });

  it("changes a password, under the password policy", async () => {
    const session = open();
    await session.ask(bindRequest(person("carol"), "carol-secret"));
    const change = (newPassword) =>
      session.ask(
        ldap.passwordModifyRequest({ oldPassword: "carol-secret", newPassword }),
        control("passwordPolicy"),
      );
    const refused = await change("short");
    expect([refused.code, findControl(refused.last, "passwordPolicy").value]).to.deep.equal([
      "constraintViolation",
      { error: "passwordTooShort" },
    ]);
    expect((await change("a longer one")).code).to.equal("success");
    expect(
      await server.run("ldapwhoami", ["-x", "-D", person("carol"), "-w", "a longer one"]),
    ).to.equal(`dn:${person("carol")}\n`);
    const { genPasswd } = extendedValue(
      (await admin.ask(ldap.passwordModifyRequest({ user: person("dave") }))).result,
      "passwordModify",
    );
    expect((await session.ask(bindRequest(person("dave"), genPasswd))).code).to.equal("success");
  });

  it("picks values, subentries and referral objects", async () => {
    const matched = await admin.ask(
      people({ attributes: ["sn"] }),
      control("matchedValues", ldap.parseValuesReturnFilter("((sn=*ER))")),
    );
    expect(surnames(matched)).to.have.members(["Archer", "Miller", "Baker", "Turner"]);
    expect(
      (await admin.ask(people(), control("subentries", true, { critical: true }))).entries,
    ).to.deep.equal([]);

    const base = `ou=far,${server.suffix}`;
    const manage = control("manageDsaIT", undefined, { critical: true });
    const there = { host: "far.example.test", dn: "ou=a b?,dc=example" };
    await admin.ask(
      ldap.addRequest(base, {
        objectClass: ["referral", "extensibleObject"],
        ou: "far",
        ref: ldap.formatLdapUrl(there),
      }),
      manage,
    );
    expect(
      ldap.parseLdapUrl((await admin.ask(searchRequest({ base }))).result.referral[0]),
    ).to.include({ ...there, scope: "wholeSubtree" });
    expect((await admin.ask(searchRequest({ base }), manage)).entries).to.have.length(1);
    expect((await admin.ask(ldap.delRequest(base), manage)).code).to.equal("success");
  });

  it("synchronizes, and cancels a persistent search", async () => {
    const session = open();
    const first = await session.ask(
      people({ attributes: ["entryUUID"] }),
      control("syncRequest", { mode: "refreshOnly" }),
    );
    const uuids = first.before.map((each) =>
      ldap.readUuid(findControl(each, "syncState").value.entryUUID),
    );
    expect(uuids)
      .to.deep.equal(first.entries.flatMap((entry) => texts(entry, "entryUUID")))
      .and.have.length(5);

    const { cookie } = findControl(first.last, "syncDone").value;
    const cancelID = session.send(people(), [
      control("syncRequest", { mode: "refreshAndPersist", cookie }),
    ]);
    const { responseName, responseValue } = (await session.receive()).protocolOp.value;
    expect(
      ldap.intermediateResponses.decode(responseName, responseValue).value.value.refreshDone,
    ).to.equal(true);
    await admin.ask(
      modifyRequest(person("erin"), [{ operation: "replace", type: "title", values: "Dr" }]),
    );
    expect(findControl(await session.receive(), "syncState").value.state).to.equal("modify");
    session.send(extendedRequest("cancel", { cancelID }));
    const endings = [await session.receive(), await session.receive()].map(
      (each) => ldap.resultOf(each).resultCode,
    );
    expect(endings).to.have.members(["canceled", "success"]);
  });

  it("commits one transaction and aborts another", async () => {
    for (const [commit, title] of [
      [true, "kept"],
      [false, "dropped"],
    ]) {
      const identifier = extendedValue(
        (await admin.ask(extendedRequest("startTransaction"))).result,
        "startTransaction",
      );
      await admin.ask(
        modifyRequest(person("alice"), [{ operation: "replace", type: "title", values: title }]),
        control("transactionSpecification", identifier),
      );
      expect(await theirView("(uid=alice)", "title")).not.to.include(title);
      expect(
        (await admin.ask(extendedRequest("endTransaction", { commit, identifier }))).code,
      ).to.equal("success");
      expect(await theirView("(uid=alice)", "title")).to.include("title: kept");
    }
  });

  it("starts TLS", async () => {
    const plain = open();
    expect((await plain.ask(extendedRequest("startTLS"))).code).to.equal("success");
    await plain.release();
    const secure = sessionOn(
      connectTls({ socket: plain.socket, host: server.host, ca: readFileSync(server.certificate) }),
    );
    sockets.unshift(secure.socket);
    expect((await secure.ask(bindRequest(server.user.dn, server.user.password))).code).to.equal(
      "success",
    );
  });

  it("reads the notice of disconnection that an unknown operation gets", async () => {
    const session = open();
    session.send({ kind: "...", value: Uint8Array.of(0x7e, 0) });
    const notice = ldap.noticeOf(await session.receive());
    expect([notice.resultCode, ldap.extendedResponses.kindOf(notice.responseName)]).to.deep.equal([
      "protocolError",
      "noticeOfDisconnection",
    ]);
  });

  it("runs the example", async () => {
    const url = `${server.url}/${server.people}?sn?one?(uid=*)`;
    const path = fileURLToPath(new URL("../../../../examples/ldap-search.js", import.meta.url));
    const env = { ...process.env, LDAP_NAME: server.user.dn, LDAP_PASSWORD: server.user.password };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--conditions=@rfcwire/source", "--import=tsx", path, url],
      { env },
    );
    expect(stdout.match(/sn: .*/g))
      .to.have.length(5)
      .and.include('sn: "Archer"');
  });
});
