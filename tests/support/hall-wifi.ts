import { once } from "node:events";
import { connect, createServer } from "node:net";

/**
 * A relay in front of the app that can be `up`, `cut` or `silent`. Unlike a browser's offline
 * switch, it also cuts the service worker off, and leaves `navigator.onLine` true as bad Wi-Fi does.
 */
export async function startHallWifi(app) {
  let state = "up";
  const sockets = new Set();
  const server = createServer((phone) => {
    sockets.add(phone.on("error", () => {}));
    if (state === "cut") phone.destroy();
    if (state !== "up") return;
    const upstream = connect(app.port, "127.0.0.1").on("error", () => phone.destroy());
    sockets.add(upstream);
    phone.pipe(upstream).pipe(phone);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  function set(next) {
    state = next;
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  }
  return {
    url: `http://localhost:${server.address().port}`,
    set,
    [Symbol.dispose]() {
      set("cut");
      server.close();
    },
  };
}
