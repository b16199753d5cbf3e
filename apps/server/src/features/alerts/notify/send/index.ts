import type { Destination } from "../destination.ts";
import type { Message } from "../message.ts";
import type { Attempt, Outcome } from "./failure.ts";
import { sendMail } from "./mail.ts";
import { sendTraps } from "./snmp-trap.ts";
import { sendSyslog } from "./syslog.ts";
import { mailOf } from "./text.ts";
import { sendWebhook } from "./webhook.ts";

/** Never rejects. */
export function send(destination: Destination, message: Message, attempt: Attempt): Promise<Outcome> {
  switch (destination.type) {
    case "webhook":
      return sendWebhook(destination, message, attempt);
    case "email":
      return sendMail(destination, mailOf(message), attempt.signal);
    case "syslog":
      return sendSyslog(destination, message, attempt);
    case "snmpTrap":
      return sendTraps(destination, message, attempt);
  }
}
