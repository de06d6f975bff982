import { sendersOf, type Ways } from "#server/messaging/outbox/ways/read-ways";
import type { Way } from "#shared/messaging/ways";
import type { SendingWays } from "#shared/routes/campaigns/plan";

export function viewWays(ways: Ways): SendingWays {
  const { settings, numbers, limits } = ways;
  const view = (way: Way): SendingWays[Way] => ({
    allowed: way === "own" ? settings.own : numbers[way].length > 0,
    open: sendersOf(ways, way).length > 0,
  });
  const [own, official, sms] = [view("own"), view("official"), view("sms")];
  const { warmUpDays, warmUpDailyInvitations, dailyCap, quietFrom, quietUntil } = limits;
  return {
    own,
    official,
    sms,
    linkingOptional: official.open || sms.open || !own.allowed,
    warmUp:
      warmUpDays > 0
        ? { days: warmUpDays, perDay: Math.min(dailyCap, warmUpDailyInvitations) }
        : null,
    dailyCap,
    quietHours: quietFrom === quietUntil ? null : { from: quietFrom, until: quietUntil },
  };
}
