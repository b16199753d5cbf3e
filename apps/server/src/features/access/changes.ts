import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";

/** One change at a time among all servers, each of which then ends the streams that lost their credential. */
export async function changeAccess<T>({ db, locks, bus }: Services, work: (transaction: Db) => Promise<T>): Promise<T> {
  const result = await locks.run("access", () => db.transaction().execute(work));
  bus.publish({ topics: ["access"] });
  return result;
}

export function conflict(field: string, message: string): HttpError {
  return new HttpError(409, message, [{ field, message }]);
}
