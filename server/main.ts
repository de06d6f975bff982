import { accountsFeature } from "./accounts/feature.ts";
import { authenticateByCookie } from "./accounts/sign-in/sign-ins.ts";
import { adminFeature } from "./business/admin/feature.ts";
import { billingFeature } from "./business/billing/feature.ts";
import { hallsFeature } from "./business/halls/feature.ts";
import { storefrontFeature } from "./business/storefront/feature.ts";
import { frontPageFeature } from "./business/storefront/front-page/feature.ts";
import { guideFeature } from "./business/storefront/guide/feature.ts";
import { authenticateByKey } from "./integrations/authenticate-by-key.ts";
import { integrationsFeature } from "./integrations/feature.ts";
import { createBaileysChannel } from "./messaging/channels/baileys/channel.ts";
import { baileysFeature } from "./messaging/channels/baileys/feature.ts";
import { createSimulatorChannel } from "./messaging/channels/simulator/channel.ts";
import { createOfficialChannel } from "./messaging/channels/simulator/official-number.ts";
import { createSmsChannel } from "./messaging/channels/sms/channel.ts";
import { numbersFeature } from "./messaging/numbers/feature.ts";
import { officialFeature } from "./messaging/official/feature.ts";
import { outboxFeature } from "./messaging/outbox/feature.ts";
import { smsFeature } from "./messaging/sms/feature.ts";
import { operationsFeature } from "./operations/feature.ts";
import { type Clock, systemClock } from "./platform/clock.ts";
import { type Config, localUrl } from "./platform/config.ts";
import type { Context } from "./platform/context.ts";
import type { Feature } from "./platform/feature.ts";
import type { Binding } from "./platform/http/binding.ts";
import { createApp } from "./platform/http/create-app.ts";
import { HttpServer } from "./platform/http/http-server.ts";
import { openContext } from "./platform/open-context.ts";
import { serviceFeature } from "./platform/service-feature.ts";
import { checkSessionKey } from "./platform/session-key.ts";
import { campaignsFeature } from "./wedding/campaigns/feature.ts";
import { missedNoticesFeature } from "./wedding/campaigns/follow-ups/feature.ts";
import { cardsFeature } from "./wedding/cards/feature.ts";
import { chairsFeature } from "./wedding/chairs/feature.ts";
import { cleanupFeature } from "./wedding/cleanup/feature.ts";
import { cohostsFeature } from "./wedding/cohosts/feature.ts";
import { doorFeature } from "./wedding/door/feature.ts";
import { eventsFeature } from "./wedding/events/feature.ts";
import { guestsFeature } from "./wedding/guests/feature.ts";
import { importsFeature } from "./wedding/guests/imports/feature.ts";
import { invitationFeature } from "./wedding/invitation/feature.ts";
import { loadAttachment } from "./wedding/invitation/load-attachment.ts";
import { openLinkFeature } from "./wedding/open-link/feature.ts";
import { passesFeature } from "./wedding/passes/feature.ts";
import { repliesFeature } from "./wedding/replies/feature.ts";
import { resendsFeature } from "./wedding/resends/feature.ts";
import { summaryFeature } from "./wedding/summary/feature.ts";
import { tablesFeature } from "./wedding/tables/feature.ts";

export interface ServerOptions {
  config: Config;
  clock?: Clock;
  /** Features beyond the product's own, such as the demo's. */
  extras?: Feature[];
  /** False leaves scheduled jobs to be run by hand, and looks for no job whose worker has died. */
  schedules?: boolean;
}

export interface Server {
  ctx: Context;
  port: number;
  features: Feature[];
  stop(): Promise<void>;
}

function routesOf(features: Feature[]): Binding[] {
  return features.flatMap((feature) => feature.routes ?? []);
}

export function createFeatures(extras: Feature[] = []): Feature[] {
  const features = [
    serviceFeature,
    invitationFeature,
    passesFeature,
    doorFeature,
    accountsFeature,
    eventsFeature,
    guestsFeature,
    importsFeature(),
    cohostsFeature,
    tablesFeature,
    cardsFeature,
    outboxFeature({
      channels: [
        createBaileysChannel,
        createOfficialChannel,
        createSmsChannel,
        createSimulatorChannel,
      ],
      loadAttachment,
    }),
    campaignsFeature,
    missedNoticesFeature,
    summaryFeature,
    numbersFeature,
    baileysFeature,
    officialFeature,
    smsFeature,
    repliesFeature,
    openLinkFeature,
    chairsFeature,
    resendsFeature,
    hallsFeature,
    adminFeature,
    billingFeature,
    storefrontFeature,
    frontPageFeature,
    guideFeature,
    cleanupFeature,
    operationsFeature,
    ...extras,
  ];
  return [...features, integrationsFeature(routesOf(features))];
}

/** Starts the service. What has started is stopped again, in reverse, when a later step fails. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const { clock = systemClock, schedules = true } = options;
  await using stack = new AsyncDisposableStack();

  const http = stack.adopt(new HttpServer(), (server) => server.abort());
  const port = await http.listen(options.config.PORT, options.config.HOST);
  const config = { ...options.config, PORT: port };
  if (config.PUBLIC_URL === localUrl(0)) config.PUBLIC_URL = localUrl(port);

  const features = createFeatures(options.extras);
  const isWorker = config.ROLE !== "web";
  const runsTimers = isWorker && schedules;
  const { ctx, runner } = await openContext(stack, { config, clock, features, runsTimers });
  await checkSessionKey(ctx);
  // A worker answers only its probes and metrics.
  const routes = routesOf(features).filter(
    ({ route }) =>
      config.ROLE !== "worker" || ["/health", "/ready", "/metrics"].includes(route.path),
  );
  const app = createApp(ctx, routes, { byCookie: authenticateByCookie, byKey: authenticateByKey });

  for (const feature of features) await feature.prepare?.(ctx);
  for (const feature of isWorker ? features : []) {
    if (feature.work) stack.defer(await feature.work(ctx));
    for (const job of feature.jobs ?? []) {
      if (schedules || !job.schedule) await runner.work(ctx, job);
    }
  }
  http.serve(app);
  stack.defer(() => http.drain());

  const running = stack.move();
  return { ctx, port, features, stop: () => running.disposeAsync() };
}

/** Opens the database for one task of the command line, beside a running service or without one. */
export async function withContext<Result>(
  config: Config,
  task: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  await using stack = new AsyncDisposableStack();
  const options = { config, clock: systemClock, features: createFeatures(), runsTimers: false };
  return await task((await openContext(stack, options)).ctx);
}
