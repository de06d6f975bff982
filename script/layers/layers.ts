// Which code may import which. `npm run layers` checks it, and also that no sibling folders
// import each other in a circle. Tests beside the code are exempt.

/** What is directly in `server/`, top layer first. Each line imports only from lines below it. */
export const SERVER_LAYERS = [
  ["main.ts", "cli.ts", "cli"],
  ["demo"],
  ["integrations"],
  ["operations"],
  ["business"],
  ["wedding"],
  ["accounts"],
  ["messaging"],
  ["ledger"],
  ["platform"],
];

/** Paths that begin with one of `from` may import nothing that begins with one of `to`. */
export const FORBIDDEN = [
  {
    from: ["shared/"],
    to: ["server/", "client/", "node:"],
    why: "shared runs in the browser too, and imports no other layer",
  },
  {
    from: ["client/"],
    to: ["server/", "shared/schema/", "drizzle-"],
    why: "the client takes contracts and pure rules, never server or database code",
  },
  { from: ["server/"], to: ["client/"], why: "the server only serves the built client" },
  {
    from: ["client/src/ui/", "client/src/api/"],
    to: ["client/src/features/"],
    why: "ui and api know no feature",
  },
  {
    from: ["client/src/ui/", "client/src/api/", "client/src/features/"],
    to: ["client/src/app/"],
    why: "app puts the screens together, so none of them imports it",
  },
  {
    from: ["server/messaging/channels/", "server/messaging/manager/"],
    to: ["shared/schema/guest", "shared/schema/event"],
    why: "channels and their manager know no guest or event",
  },
  { from: ["server/", "shared/", "client/"], to: ["tests/"], why: "tests are not shipped" },
];
