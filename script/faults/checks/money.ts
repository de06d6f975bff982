import { POOL } from "../seed-accounts.ts";

export const moneyChecks = [
  {
    rule: "2",
    claim: "each top-up moved its amount from the hall's pool, once",
    async verify({ seen, accounts }, sql) {
      const rows = await sql(
        "select id, message_quota, message_quota - messages_sent as unused from accounts",
      );
      const account = ({ id }) => rows.find((row) => row.id === id);
      const breaches = [];
      let pool = POOL;
      for (const host of accounts.hosts) {
        const topUps = seen.topUps.filter(({ clientId }) => clientId === host.id);
        const owed = topUps.reduce((sum, { amount }) => sum + amount, host.quota);
        const quota = account(host).message_quota;
        if (quota !== owed) breaches.push(`${host.id} has ${quota} for ${owed}`);
        if (host.ofHall) pool -= owed;
      }
      const { unused } = account(accounts.hall);
      if (unused !== pool) breaches.push(`the pool has ${unused} for ${pool}`);
      return [seen.topUps.length, breaches];
    },
  },
  {
    rule: "2 4",
    claim: "each buyer holds what they paid for, less what was refunded",
    async verify({ seen }, sql) {
      const rows = await sql("select phone, message_quota from accounts");
      const breaches = seen.buyers.flatMap(({ phone, messages }) => {
        const held = rows.find((row) => row.phone === phone)?.message_quota ?? 0;
        return held === messages ? [] : `${phone} has ${held} for ${messages}`;
      });
      return [seen.buyers.length, breaches];
    },
  },
];
