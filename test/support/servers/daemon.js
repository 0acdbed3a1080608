// What the launchers of slapd, snmpd and snmptrapd share.
import { execFile, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { EventEmitter, once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const HOST = "127.0.0.1";

/** A loopback port that is free for both TCP and UDP. */
export async function freePort() {
  for (;;) {
    const tcp = createServer().listen(0, HOST);
    await once(tcp, "listening");
    const { port } = tcp.address();
    const udp = createSocket("udp4").bind(port, HOST);
    const [{ status }] = await Promise.allSettled([once(udp, "listening")]);
    await Promise.all([tcp, udp].map((socket) => new Promise((closed) => socket.close(closed))));
    if (status === "fulfilled") return port;
  }
}

/** A temporary folder, and programs that run in it with only the variables of `envFor(dir)`. */
export async function workplace(name, envFor) {
  const dir = await mkdtemp(join(tmpdir(), `rfcwire-${name}-`));
  const env = {
    PATH: `${process.env.PATH}:/usr/sbin`,
    HOME: dir,
    LC_ALL: "C",
    TZ: "UTC",
    ...envFor(dir),
  };
  const remove = () => rm(dir, { recursive: true, force: true });

  /** Gives a program's stdout. If it fails, rejects with an error that has `code` and `stdout`. */
  function run(program, args = [], { input = "" } = {}) {
    return new Promise((resolve, reject) => {
      const { stdin } = execFile(program, args, { cwd: dir, env }, (error, stdout) =>
        error ? reject(Object.assign(error, { stdout })) : resolve(stdout),
      );
      stdin.on("error", () => {}).end(input);
    });
  }

  /** Starts a server in the foreground, and resolves once its output matches `ready`. */
  async function serve(program, args, ready) {
    const child = spawn(program, args, { cwd: dir, env, stdio: ["ignore", "pipe", "pipe"] });
    const kill = () => child.kill();
    process.once("exit", kill);
    const changes = new EventEmitter();
    let log = "";
    let running = true;
    const append = (text) => {
      log += text;
      changes.emit("change");
    };
    child.stdout.on("data", append);
    child.stderr.on("data", append);
    child.on("error", append);
    const closed = new Promise((resolve) => child.on("close", resolve)).then(() => {
      running = false;
      process.off("exit", kill);
      changes.emit("change");
    });

    /** The match, as soon as the server's output has one. */
    async function logged(pattern) {
      const signal = AbortSignal.timeout(20_000);
      while (running && !signal.aborted && !pattern.test(log)) {
        await once(changes, "change", { signal }).catch(() => {});
      }
      if (!pattern.test(log)) throw new Error(`${program} did not log ${pattern}:\n${log}`);
      return log.match(pattern);
    }

    async function stop() {
      kill();
      await closed;
      await remove();
    }

    await logged(ready).catch(async (error) => {
      await stop();
      throw error;
    });
    return { pid: child.pid, logged, stop };
  }

  return { dir, path: (file) => join(dir, file), run, serve, remove };
}
