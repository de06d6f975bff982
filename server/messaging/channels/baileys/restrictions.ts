import type { NewChatMessageCapInfo, WASocket } from "@whiskeysockets/baileys";
import type { Restriction } from "#server/messaging/manager/channel";
import { within } from "#server/platform/waiting";

/** WhatsApp's lock on writing to people with whom there is no earlier chat. */
export const REACHOUT_LOCK = "463";

const LOOK_UP_MS = 5000;

/** Reports locks and cap warnings as they come, and on connecting those that are in force. */
export function followRestrictions(socket: WASocket, report: (found: Restriction) => void): void {
  const reportCap = ({ capping_status, cycle_end_timestamp }: NewChatMessageCapInfo): void => {
    if (!capping_status || capping_status === "NONE") return;
    const end = Number(cycle_end_timestamp);
    const until = end > 0 ? new Date(end * 1000) : undefined;
    report({ reason: "cap_warning", until, detail: capping_status });
  };
  socket.ev.on("message-capping.update", reportCap);

  socket.ev.on("connection.update", ({ connection, reachoutTimeLock: lock }) => {
    if (lock?.isActive) {
      const { timeEnforcementEnds: until, enforcementType: detail } = lock;
      report({ reason: "reachout_lock", until, detail });
    }
    if (connection !== "open") return;
    // Not every account can answer these. An old warning is left out: the host has had it.
    void Promise.allSettled([
      socket.fetchAccountReachoutTimelock(),
      socket.fetchNewChatMessageCap().then((cap) => {
        if (cap.capping_status === "CAPPED") reportCap(cap);
      }),
    ]);
  });
}

/** The lock behind an error 463, with its end if WhatsApp will say. */
export async function describeLock(socket: WASocket): Promise<Restriction> {
  const lock = await within(LOOK_UP_MS, socket.fetchAccountReachoutTimelock()).catch(() => null);
  return { reason: "reachout_lock", until: lock?.timeEnforcementEnds, detail: REACHOUT_LOCK };
}
