// The loopback server in a process of its own, so that a benchmark does not measure it:
//   node tests/support/whatsapp/serve.ts [--port 0] [--no-decrypt] [--print]
// The first line that it prints is its URL. With --print, each delivery follows as a line of JSON.
import { parseArgs } from "node:util";
import { startWhatsApp } from "./server.ts";

const { values } = parseArgs({
  allowNegative: true,
  options: {
    port: { type: "string", default: "0" },
    decrypt: { type: "boolean", default: true },
    print: { type: "boolean", default: false },
  },
});

const options = { port: Number(values.port), decrypts: values.decrypt, keeps: false };
const server = await startWhatsApp(options);
console.log(server.url);
if (values.print) {
  server.on("delivery", ({ id, from, to, text, resent }) =>
    console.log(JSON.stringify({ id, from, to, text, resent })),
  );
}
