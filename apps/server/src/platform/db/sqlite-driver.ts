import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from "@photostructure/sqlite";
import {
  type DialectAdapter,
  Kysely,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  type SqliteStatement,
} from "kysely";
import { LRUCache } from "lru-cache";
import { messageOf } from "../runtime/errors.ts";
import { type Db, storable } from "./schema.ts";

export type SqliteFile = DatabaseSyncInstance;

/** A statement's native memory is freed only by the garbage collector, which cannot see its size: reuse them. */
const STATEMENTS_KEPT = 500;

/** `busyTimeoutMs` is how long to wait for another process's write, such as an import beside the server. */
export function openSqliteFile(path: string, { busyTimeoutMs = 5000 } = {}): SqliteFile {
  return new DatabaseSync(path, { timeout: busyTimeoutMs });
}

// By SQLite's own message, since the driver gives no result code for a statement that returns rows.
export const isDiskFull = (error: unknown): boolean => messageOf(error) === "database or disk is full";
export const isLocked = (error: unknown): boolean => messageOf(error) === "database is locked";

/** The driver gives a blob as a Uint8Array, where PostgreSQL's gives a Buffer. */
export function withBuffers(row: Record<string, unknown>): Record<string, unknown> {
  const plain = { ...row };
  for (const column in plain) {
    const value = plain[column];
    if (value instanceof Uint8Array) plain[column] = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  }
  return plain;
}

function adapt(statement: StatementSyncInstance): SqliteStatement {
  const bound = (parameters: readonly unknown[]): unknown[] => parameters.map((value) => storable(value) ?? null);
  const all = (parameters: readonly unknown[]): unknown[] => statement.all(...bound(parameters)).map(withBuffers);
  return {
    reader: statement.columns().length > 0,
    all,
    run: (parameters) => statement.run(...bound(parameters)),
    iterate: (parameters) => all(parameters).values(),
  };
}

/** SQLite can roll back DDL, though Kysely does not count on it. With this a killed migration leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new TransactionalAdapter();
  }
}

export function kyselyOver(file: SqliteFile): Db {
  const statements = new LRUCache<string, SqliteStatement>({
    max: STATEMENTS_KEPT,
    memoMethod: (sql) => adapt(file.prepare(sql)),
  });
  const database: SqliteDatabase = {
    // SQLite carries out some pragmas as it prepares them, and others only if they are stepped to their end.
    prepare: (sql) => (/^pragma/i.test(sql) ? { ...adapt(file.prepare(sql)), reader: true } : statements.memo(sql)),
    close: () => file.close(),
  };
  return new Kysely({ dialect: new TransactionalDialect({ database }) });
}
