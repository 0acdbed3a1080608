import { createHash, getDiffieHellman } from "node:crypto";
import { expect } from "chai";
import { ContentInfo, SignedData } from "@rfcwire/cms";
import * as krb from "@rfcwire/kerberos";
import * as pkinit from "@rfcwire/kerberos/pkinit";
import { dhpublicnumber, idPkinitAuthData, idPkinitKdfAhSha256 } from "@rfcwire/oid-registry";
import { DHPublicKey, DomainParameters } from "@rfcwire/pkix";
import { hex } from "../../../../test/support/bytes.js";
import { createClient, element, offered, strict } from "../support/client.js";
import { startPkinitKdc } from "../support/pkinit-kdc.js";

const toBigInt = (buffer) => BigInt(`0x${buffer.toString("hex")}`);

describe("anonymous PKINIT with MIT's KDC", () => {
  let kdc, client;
  before(async () => {
    kdc = await startPkinitKdc();
    client = createClient(kdc);
  });
  after(() => kdc?.stop());

  /** An AS-REQ with a Diffie-Hellman key of a MODP group. */
  function requestWith(group) {
    const dh = getDiffieHellman(group);
    const key = DHPublicKey.encode(toBigInt(dh.generateKeys()));
    const p = toBigInt(dh.getPrime());
    const reqBody = client.body(`krbtgt/${kdc.realm}`, {
      cname: client.principal("WELLKNOWN/ANONYMOUS").name,
      kdcOptions: ["anonymous"],
    });
    const { time, usec } = krb.splitTime(new Date());
    const authPack = pkinit.AuthPack.encode(
      {
        pkAuthenticator: {
          cusec: usec,
          ctime: time,
          nonce: reqBody.nonce,
          paChecksum: createHash("sha1").update(krb.KdcReqBody.encode(reqBody)).digest(),
        },
        clientPublicValue: {
          algorithm: {
            algorithm: dhpublicnumber,
            parameters: DomainParameters.encode({ p, g: 2, q: p / 2n }),
          },
          subjectPublicKey: { bytes: key, bitLength: key.length * 8 },
        },
        supportedKDFs: [{ kdfId: idPkinitKdfAhSha256 }],
      },
      strict,
    );
    const content = SignedData.encode({
      version: 3,
      digestAlgorithms: [],
      encapContentInfo: { eContentType: idPkinitAuthData, eContent: authPack },
      signerInfos: [],
    });
    const signedAuthPack = ContentInfo.encode({ contentType: "1.2.840.113549.1.7.2", content });
    return { dh, reqBody, padata: [element("pkAsReq", { signedAuthPack }, pkinit.pkinitPaData)] };
  }

  it("agrees on the reply key by the derivation of RFC 8636", async () => {
    const { dh, reqBody, padata } = requestWith("modp14");
    const reply = await client.askAs("asRep", reqBody, padata);
    const pkAsRep = offered(reply.padata, "pkAsRep", pkinit.pkinitPaData);
    expect(pkAsRep.value.kdf).to.eql({ kdfId: idPkinitKdfAhSha256 });
    const { eContent } = SignedData.decode(
      ContentInfo.decode(pkAsRep.value.dhSignedData).content,
    ).encapContentInfo;
    const theirs = DHPublicKey.decode(pkinit.KDCDHKeyInfo.decode(eContent).subjectPublicKey.bytes);

    const otherInfo = pkinit.OtherInfo.encode(
      {
        algorithmID: { algorithm: idPkinitKdfAhSha256 },
        partyUInfo: pkinit.KRB5PrincipalName.encode({
          realm: "WELLKNOWN:ANONYMOUS",
          principalName: reqBody.cname,
        }),
        partyVInfo: pkinit.KRB5PrincipalName.encode({
          realm: kdc.realm,
          principalName: reqBody.sname,
        }),
        suppPubInfo: pkinit.PkinitSuppPubInfo.encode({
          enctype: 18,
          asReq: krb.AsReq.encode({ pvno: 5, msgType: 10, padata, reqBody }),
          pkAsRep: pkinit.PaPkAsRep.encode(pkAsRep),
        }),
      },
      strict,
    );
    const secret = dh.computeSecret(hex(theirs.toString(16).padStart(512, "0")));
    const replyKey = {
      keytype: 18,
      keyvalue: createHash("sha256")
        .update(hex("00000001"))
        .update(secret)
        .update(otherInfo)
        .digest(),
    };
    const { key } = await client.credentialOf(reply, replyKey, reqBody);

    // RFC 8062 §7: the session key is made of the KDC's share and the reply key.
    const share = krb.EncryptionKey.decode(
      await krb.decrypt(replyKey, krb.keyUsages.pkinitKx, offered(reply.padata, "pkinitKx")),
    );
    expect(await krb.combineKeys(share, replyKey, "PKINIT", "KEYEXCHANGE")).to.eql(key);
  });

  it("learns from the error which groups the KDC would take", async () => {
    const { reqBody, padata } = requestWith("modp2");
    const error = await client.askAs("krbError", reqBody, padata);
    expect(error.errorCode).to.equal(krb.errorCodes.KDC_ERR_DH_KEY_PARAMETERS_NOT_ACCEPTED);
    const {
      kind,
      value: [{ dataType, dataValue }],
    } = krb.readErrorData(error);
    expect(kind).to.equal("typedData");
    const groups = pkinit.pkinitTypedData.decode(dataType, dataValue).value;
    expect(groups.map(({ parameters }) => DomainParameters.decode(parameters).p)).to.include(
      toBigInt(getDiffieHellman("modp14").getPrime()),
    );
  });
});
