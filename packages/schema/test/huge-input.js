// Run by limits.test.js in a process with a capped heap.
import * as asn from "@rfcwire/schema";

const BER = { rules: "ber" };
const repeat = (digits, count) => Buffer.alloc((digits.length / 2) * count, digits, "hex");
const wrap = (tag, constructed, contents) =>
  asn.concatBytes([asn.encodeHeader(asn.universal(tag), constructed, contents.length), contents]);

const Numbers = asn.setOf(asn.smallInteger());
const rule = { code: "test-rule", severity: "warning", spec: "none", message: "always" };
const Checked = asn.checked(Numbers, (list, report) => list.forEach((_, i) => report(rule, [i])));

function framedByteByByte() {
  const framer = asn.createFramer();
  const stream = Buffer.concat([repeat("3080", 1), repeat("0500", 500_000), repeat("0000", 1)]);
  let messages;
  for (let at = 0; at < stream.length; at++) messages = framer.push(stream.subarray(at, at + 1));
  return messages[0].length;
}

/** Very many findings, of the codec and of a rule, at the bottom of a deep value. */
function deepFindings() {
  const leaf = asn.checked(asn.smallInteger(), (_, report) => report(rule));
  const Tree = asn.choice({ leaf, aRatherLongName: asn.sequenceOf(asn.lazy(() => Tree)) });
  let bytes = repeat("02020001", 200_000);
  for (let level = 0; level < 120; level++) bytes = wrap(16, true, bytes);
  return Tree.validate(bytes).findings.length;
}

/** Many retained values, each with a view of one large input. */
function retainedAsJson() {
  const List = asn.sequenceOf(asn.retained(asn.sequenceOf(asn.octetString())));
  const bytes = wrap(
    16,
    true,
    repeat(`3066 0464 ${"00".repeat(100)}`.replaceAll(" ", ""), 100_000),
  );
  return asn.toJer(List, List.decode(bytes)).length;
}

const arc = wrap(13, false, Buffer.concat([repeat("ff", 199_999), repeat("7f", 1)]));
const time = wrap(24, false, Buffer.from(`20200101000000.${"1".repeat(1_000_000)}Z`));

console.log(
  JSON.stringify({
    claimedLength: asn.octetString().validate(repeat("04847fffffff", 1)).findings[0].code,
    chunks: asn.octetString().decode(wrap(4, true, repeat("0401aa", 500_000)), BER).length,
    setOf: Numbers.decode(
      Numbers.encode(Array.from({ length: 200_000 }, (_, i) => (i * 7919) % 65521)),
    ).length,
    findings: Numbers.validate(wrap(17, true, repeat("02020001", 1_000_000))).findings.length,
    ruleFindings: Checked.validate(wrap(17, true, repeat("020101", 200_000))).findings.length,
    deepFindings: deepFindings(),
    retainedAsJson: retainedAsJson(),
    framed: framedByteByByte(),
    longArc: asn.relativeOid().decode(arc, { limits: { oidBytes: Infinity } }).length,
    fraction: asn.generalizedTime().decode(time).subMilliseconds.length,
    pem: asn.decodePem(`${"-".repeat(1_000_000)}${"-----BEGIN A B C\n.".repeat(100_000)}`).length,
  }),
);
