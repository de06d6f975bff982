import { AppError, notFound } from "#server/platform/errors";
import type { Feature } from "#server/platform/feature";
import { handle, handleAction } from "#server/platform/http/binding";
import { sameSecret } from "#server/platform/secrets";
import { getLaunchChecklist, skipLaunchItem } from "#shared/routes/operations/launch";
import { metrics } from "#shared/routes/operations/metrics";
import { alerts } from "./alerts.ts";
import { runLaunchChecks, setSkipped } from "./doctor/launch-checks.ts";
import { registerMetrics } from "./register-metrics.ts";

export const operationsFeature: Feature = {
  routes: [
    handle(metrics, async ({ ctx, request, response }) => {
      const token = ctx.config.METRICS_TOKEN;
      if (!token) throw notFound("المقاييس غير مفعّلة. اضبط METRICS_TOKEN لتفعيلها.");
      if (!sameSecret(request.get("authorization") ?? "", `Bearer ${token}`)) {
        throw new AppError(401, "wrong_token", "رمز المقاييس غير صحيح.");
      }
      response.type(ctx.metrics.contentType).send(await ctx.metrics.metrics());
    }),
    handle(getLaunchChecklist, async ({ ctx }) => ({
      items: (await runLaunchChecks(ctx)).map(({ findings, ...entry }) => ({
        ...entry,
        findings: findings.filter(({ level }) => level !== "ok").map(({ text }) => text),
      })),
    })),
    handleAction(skipLaunchItem, ({ ctx, input }) => setSkipped(ctx, input.item, input.skipped)),
  ],
  listeners: alerts,
  async prepare(ctx) {
    if (ctx.config.METRICS_TOKEN) registerMetrics(ctx);
  },
};
