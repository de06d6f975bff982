import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";

/** An HTTP proxy that opens tunnels to loopback alone. `requests` has each tunnel's first line. */
export async function startProxy() {
  const [requests, sockets] = [[], new Set()];
  const credentials = `Basic ${btoa("invatna:secret")}`;
  const server = createServer().on("connect", (request, client) => {
    const [host, port] = request.url.split(":");
    client.on("error", () => client.destroy());
    if (host !== "127.0.0.1" || request.headers["proxy-authorization"] !== credentials) {
      return client.end("HTTP/1.1 407 Refused\r\n\r\n");
    }
    const target = connect(Number(port), host, () => {
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      client.once("data", (bytes) => requests.push(bytes.toString("latin1").split("\r\n")[0]));
      client.pipe(target).pipe(client);
    });
    target.on("error", () => client.destroy());
    sockets.add(client).add(target);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://invatna:secret@127.0.0.1:${server.address().port}`,
    requests,
    stop() {
      for (const socket of sockets) socket.destroy();
      return once(server.close(), "close");
    },
  };
}
