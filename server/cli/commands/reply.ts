import { OperatorError } from "#server/platform/errors";
import { intentOf, readReply } from "#shared/replies/read-reply";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "TEXT [--json]",
  summary: "Show how a guest's first reply to an invitation would be read.",
  async run(args) {
    // Not parseArgs: a reply may well begin with a dash.
    const words = args.filter((arg) => arg !== "--json" && arg !== "--");
    if (words.length === 0) throw new OperatorError('Give the reply, as in: invatna reply "نعم"');
    const { intent, seats } = intentOf(readReply(words.join(" ")));
    const plain = seats === undefined ? intent : `${intent}, seats: ${seats}`;
    console.log(args.includes("--json") ? JSON.stringify({ intent, seats }) : plain);
    return 0;
  },
};
