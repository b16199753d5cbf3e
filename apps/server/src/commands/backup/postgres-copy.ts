import { type Kysely, sql } from "kysely";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { type SqliteFile, withBuffers } from "../../platform/db/sqlite-driver.ts";

type Row = Record<string, unknown>;
type AnyDb = Kysely<Record<string, Row>>;

const ROWS_AT_ONCE = 500;

/** Kysely's own tables are left out: each side has run the migrations itself. */
function tablesOf(file: SqliteFile): string[] {
  const tables = file.prepare("select name from sqlite_master where type = 'table'").all();
  return tables.map(({ name }) => String(name)).filter((name) => !/^(kysely|sqlite)_/.test(name));
}

/** Fills a migrated, empty SQLite file with the database as it was at one moment, while servers go on writing. */
export function copyFromPostgres(db: Db, file: SqliteFile): Promise<void> {
  file.exec("pragma foreign_keys = OFF");
  return db
    .transaction()
    .setIsolationLevel("repeatable read")
    .execute(async (transaction) => {
      for (const table of tablesOf(file)) {
        const columns = file.prepare(`select * from "${table}"`).columns();
        const insert = file.prepare(`insert into "${table}" values (${columns.map(() => "?").join(", ")})`);
        await sql`declare copying cursor for select * from ${sql.table(table)}`.execute(transaction);
        for (;;) {
          const { rows } = await sql<Row>`fetch ${sql.lit(ROWS_AT_ONCE)} from copying`.execute(transaction);
          if (rows.length === 0) break;
          file.exec("begin");
          for (const row of rows) insert.run(...columns.map(({ name }) => row[name]));
          file.exec("commit");
        }
        await sql`close copying`.execute(transaction);
      }
    });
}

async function copyTable(file: SqliteFile, table: string, target: AnyDb): Promise<void> {
  const page = file.prepare(`select rowid, * from "${table}" where rowid > ? order by rowid limit 5000`);
  for (let rows = page.all(0); rows.length > 0; rows = page.all(rows.at(-1)?.rowid ?? Infinity)) {
    const values = rows.map(({ rowid: _, ...row }) => withBuffers(row));
    for (const batch of inBatches(values, ROWS_AT_ONCE)) await target.insertInto(table).values(batch).execute();
  }
}

/** Replaces everything in one transaction. Foreign keys are put back, and so checked, once all rows are in. */
export function copyToPostgres(file: SqliteFile, db: Db): Promise<void> {
  const tables = tablesOf(file);
  return db.transaction().execute(async (transaction) => {
    const { rows: keys } = await sql<{ table: string; name: string; definition: string }>`
      select relname as table, conname as name, pg_get_constraintdef(pg_constraint.oid) as definition
      from pg_constraint join pg_class on pg_class.oid = conrelid
      where contype = 'f' and relname = any(${tables}) and pg_table_is_visible(conrelid)`.execute(transaction);
    for (const { table, name } of keys)
      await sql`alter table ${sql.table(table)} drop constraint ${sql.id(name)}`.execute(transaction);
    await sql`truncate ${sql.join(tables.map((table) => sql.table(table)))}`.execute(transaction);
    for (const table of tables) await copyTable(file, table, transaction as unknown as AnyDb);
    for (const { table, name, definition } of keys) {
      await sql`alter table ${sql.table(table)} add constraint ${sql.id(name)} ${sql.raw(definition)}`.execute(
        transaction,
      );
    }
  });
}
