import { startPostgres } from "./postgres.ts";

/** Vitest's global setup for the project that runs the server's tests again on PostgreSQL. */
export default async function setUp(project) {
  const cluster = await startPostgres();
  project.provide("postgresUrl", cluster.url);
  return cluster.remove;
}
