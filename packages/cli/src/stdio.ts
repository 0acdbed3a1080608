import type { Io, Sink } from "./cli.js";

const { fstatSync, writeSync } = process.getBuiltinModule("node:fs");

function failed({ code, message }: NodeJS.ErrnoException): never {
  // A reader that has had enough, such as `head`, is no fault of ours. 141 is the shell's SIGPIPE.
  if (code === "EPIPE") process.exit(141);
  process.stderr.write(`rfcwire: cannot write the output: ${message}\n`);
  process.exit(2);
}

/** Node's own stream takes milliseconds to set up, so a file or pipe is written to directly. */
function sink(descriptor: 1 | 2): Sink {
  let stream: NodeJS.WriteStream | undefined;
  const open = () =>
    (stream ??= (descriptor === 1 ? process.stdout : process.stderr).on("error", failed));
  if (process.platform === "win32" || fstatSync(descriptor).isCharacterDevice()) return open();
  return {
    write(data, done) {
      let rest = typeof data === "string" ? Buffer.from(data) : data;
      try {
        while (!stream && rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        // A full pipe that does not block needs the stream, from here on.
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") failed(error as Error);
      }
      if (rest.length > 0) open().write(rest, done);
      else done?.();
    },
  };
}

/** This process's standard streams. */
export function stdio(): Io {
  return {
    get stdin() {
      return process.stdin;
    },
    stdout: sink(1),
    stderr: sink(2),
    env: process.env,
    ownsProcess: true,
  };
}
