import type { Receipt } from "#server/messaging/manager/channel";
import type { Config } from "#server/platform/config";
import type { MessageKind } from "#shared/basics/domain";
import type { SmsProblem } from "#shared/messaging/sms/problems";
import type { SmsAccount } from "./account.ts";

type Credentials = Pick<SmsAccount, "credential" | "sender" | "reportToken">;

export interface Submission {
  /** Ours. A delivery report names the message by it. */
  id: string;
  phone: string;
  kind: MessageKind;
  text: string;
}

export type GatewayFailure =
  /** It did not leave, and nothing will until the admin acts. */
  | { kind: "blocked"; problem: SmsProblem }
  /** This one message was refused. */
  | { kind: "refused"; detail: string }
  /** It did not leave: there was no connection, or the gateway asked us to slow down. */
  | { kind: "unavailable"; detail: string }
  /** No answer, or one that says nothing of what became of the message. */
  | { kind: "lost"; detail: string };

export type GatewayAnswer = { kind: "accepted" } | GatewayFailure;

/** One company's API. No call throws, and none is repeated: neither company tells repeats apart. */
export interface Provider {
  /** The setting that replaces its address. */
  urlSetting: "UNIFONIC_URL" | "TAQNYAT_URL";
  send(config: Config, credentials: Credentials, submission: Submission): Promise<GatewayAnswer>;
  /** Tries the credential without sending anything, where the API has a way. */
  check?(config: Config, credential: string): Promise<GatewayAnswer>;
  /** Where its delivery reports are documented. Null for one that settles nothing. */
  readReport?(body: Buffer): Receipt | null;
}
