import { execFileSync } from "node:child_process";
import { expect } from "chai";
import { eventsOf } from "../support/events.js";
import { carriers, fragments, ip, join, pcapng, udp } from "../support/packets.js";

describe("against tshark", () => {
  it("finds the same datagrams, frames and times in every link layer and tunnel", () => {
    const ng = pcapng();
    const blocks = [ng.section(), ng.block(0xbad, Buffer.alloc(8))];
    Object.values(carriers).forEach(([linkType, wrap], id) => {
      const payload = udp(40001, 40002, `through carrier number ${id}`);
      const packets = [
        ip("10.0.0.1", "10.0.0.2", 17, payload),
        ...fragments("10.0.0.1", "10.0.0.2", 17, payload, 16, id).reverse(),
        ...fragments("2001:db8:0:0:1:0:0:1", "fe80:0:0:0:0:0:0:0", 17, payload, 16, id),
      ];
      blocks.push(ng.interface(linkType, 3));
      blocks.push(...packets.map((packet, i) => ng.packet(wrap(packet), id, 1.7e12 + i)));
    });
    const file = join(...blocks);
    const fields = ["frame.number", "frame.time_epoch", "ipv6.src", "ipv6.dst", "data.data"];
    const command = `tshark -r - -Y udp.port==40002 -T fields -E occurrence=l -e ${fields.join(" -e ")}`;
    const theirs = execFileSync("sh", ["-c", `cat | ${command}`], { input: file, stdio: "pipe" });
    const ours = eventsOf(file).map(({ frame, time, source, destination, bytes }) => {
      const hosts = [source, destination].map(({ address }) =>
        address.includes(":") ? address : "",
      );
      return [
        frame,
        `${(time / 1e3).toFixed(3)}000000`,
        ...hosts,
        join(bytes).toString("hex"),
      ].join("\t");
    });
    expect(ours).to.have.length(3 * Object.keys(carriers).length);
    expect(ours).to.deep.equal(theirs.toString().trimEnd().split("\n"));
  });
});
