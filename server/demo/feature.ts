import { randomInt } from "node:crypto";
import { and, eq, isNotNull, or } from "drizzle-orm";
import { signUpSettings } from "#server/accounts/sign-up/settings";
import { supportPhone } from "#server/accounts/support-contact";
import { shopSecret } from "#server/business/billing/shop/shop-settings";
import { deliveredMedia } from "#server/messaging/channels/simulator/deliveries";
import { simulateScan } from "#server/messaging/channels/simulator/simulate-scan";
import { found } from "#server/platform/errors";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { requireGuestPhone } from "#server/platform/require-phone";
import { writeSettingIfAbsent } from "#server/platform/settings";
import * as contract from "#shared/routes/demo";
import { DONE, wholeList } from "#shared/routes/fields";
import { numbers } from "#shared/schema/numbers";
import { changeConditions, readConditions } from "./conditions.ts";
import { listChats } from "./list-chats.ts";
import { listMessages } from "./list-messages.ts";
import { seedProviders } from "./provider-numbers.ts";
import { DEMO_PACKAGE, ensureSeeded } from "./seed-demo.ts";
import { seedPackages } from "./seed-packages.ts";
import { sendReply } from "./send-reply.ts";
import { standInGateway } from "./stand-in-gateway.ts";
import { demoPhone } from "./wedding.ts";

export const demoFeature: Feature = {
  routes: [
    handle(contract.getDemo, async ({ ctx }) => ({
      ...(await ensureSeeded(ctx)),
      woocommerce: { secret: await shopSecret(ctx), sku: DEMO_PACKAGE.product },
    })),
    handle(contract.listDemoChats, ({ ctx, input }) => listChats(ctx, input)),
    handle(contract.listDemoMessages, ({ ctx, input }) =>
      listMessages(ctx, requireGuestPhone(input.phone, true)),
    ),
    handle(contract.getDemoMedia, async ({ ctx, params, response }) => {
      const { mimeType, content } = await deliveredMedia(ctx, params.hash);
      response.type(mimeType).set("Cache-Control", "private, max-age=86400").send(content);
    }),
    handleAction(contract.sendDemoReply, ({ ctx, input }) => sendReply(ctx, input)),
    handle(contract.getDemoConditions, ({ ctx }) => readConditions(ctx)),
    handleAction(contract.setDemoConditions, ({ ctx, input }) => changeConditions(ctx, input)),
    handle(contract.listDemoLinks, async ({ ctx }) => {
      const showing = and(
        eq(numbers.status, "linking"),
        or(isNotNull(numbers.qr), isNotNull(numbers.pairingCode)),
      );
      const items = await ctx.db
        .select({ id: numbers.id })
        .from(numbers)
        .where(showing)
        .orderBy(numbers.createdAt);
      return wholeList(items);
    }),
    handle(contract.scanDemoLink, async ({ ctx, params: { numberId } }) => {
      const { pairingPhone, phone } = found(
        await ctx.db.select().from(numbers).where(eq(numbers.id, numberId)),
      );
      await simulateScan(
        ctx,
        numberId,
        pairingPhone ?? phone ?? demoPhone(randomInt(10_000, 100_000)),
      );
      return DONE;
    }),
    ...standInGateway,
  ],
  async prepare(ctx) {
    // Set here because the port is known only now.
    ctx.config.MYFATOORAH_URL ??= `http://127.0.0.1:${ctx.config.PORT}/api/demo/gateway`;
    await ensureSeeded(ctx);
    await seedProviders(ctx);
    await writeSettingIfAbsent(ctx, signUpSettings, { ...signUpSettings.initial, open: true });
    await writeSettingIfAbsent(ctx, supportPhone, demoPhone(98));
    await seedPackages(ctx);
  },
};
