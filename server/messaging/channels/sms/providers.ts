import type { SmsProvider } from "#shared/messaging/sms/rules";
import type { Provider } from "./provider.ts";
import { taqnyat } from "./taqnyat.ts";
import { unifonic } from "./unifonic.ts";

export const PROVIDERS: Record<SmsProvider, Provider> = { unifonic, taqnyat };
