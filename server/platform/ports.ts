import { once } from "node:events";
import { type AddressInfo, createServer, type Server } from "node:net";
import { messageOf, OperatorError } from "./errors.ts";

/** Listens, and gives the port that was taken. */
export async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new OperatorError(
      (error as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop what is using it, or set PORT to another.`
        : `Cannot listen on ${host}:${port} (check HOST and PORT): ${messageOf(error)}.`,
    );
  }
  return (server.address() as AddressInfo).port;
}

export async function freePort(): Promise<number> {
  await using probe = createServer();
  return await listen(probe, 0, "127.0.0.1");
}
