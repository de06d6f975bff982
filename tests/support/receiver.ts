import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll } from "vitest";
import { listen } from "#server/platform/ports";

/**
 * A planner's program on loopback. It answers each request with the next of `statuses`, then 200,
 * and never answers one to `/hang`.
 */
export function useReceiver() {
  const receiver = { requests: [], statuses: [], connections: 0 };
  const server = createServer(async (request, response) => {
    receiver.requests.push({
      path: request.url,
      headers: request.headers,
      body: await text(request),
    });
    if (request.url === "/hang") return;
    response.writeHead(receiver.statuses.shift() ?? 200, { location: "/redirected" }).end();
  });
  receiver.hangUp = () => server.closeAllConnections();
  server.on("connection", () => receiver.connections++);
  beforeAll(async () => {
    receiver.port = await listen(server, 0, "127.0.0.1");
    receiver.host = `127.0.0.1:${receiver.port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  return receiver;
}
