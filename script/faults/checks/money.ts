import { POOL } from "../cast.ts";

export const moneyChecks = [
  {
    rule: "2",
    claim: "each top-up moved its amount from the hall's pool, once",
    async judge({ told, cast }, sql) {
      const rows = await sql(
        "select id, message_quota, message_quota - messages_sent as unused from accounts",
      );
      const account = ({ id }) => rows.find((row) => row.id === id);
      const breaches = [];
      let pool = POOL;
      for (const host of cast.hosts) {
        const topUps = told.topUps.filter(({ clientId }) => clientId === host.id);
        const owed = topUps.reduce((sum, { amount }) => sum + amount, host.quota);
        const quota = account(host).message_quota;
        if (quota !== owed) breaches.push(`${host.id} has ${quota} for ${owed}`);
        if (host.ofHall) pool -= owed;
      }
      const { unused } = account(cast.hall);
      if (unused !== pool) breaches.push(`the pool has ${unused} for ${pool}`);
      return [told.topUps.length, breaches];
    },
  },
  {
    rule: "2 4",
    claim: "each buyer holds what they paid for, less what was refunded",
    async judge({ told }, sql) {
      const rows = await sql("select phone, message_quota from accounts");
      const breaches = told.buyers.flatMap(({ phone, messages }) => {
        const held = rows.find((row) => row.phone === phone)?.message_quota ?? 0;
        return held === messages ? [] : `${phone} has ${held} for ${messages}`;
      });
      return [told.buyers.length, breaches];
    },
  },
];
