import { openDatabase, type Database, type OpenDatabase } from "@/lib/server/db/open";
import { unavailable } from "@/lib/server/http/refusal";
import { getSettings } from "@/lib/server/settings";
import { shared } from "@/lib/server/shared";

const state = shared<{ opening?: Promise<OpenDatabase> }>("database", () => ({}));

/** Runs queries on the server's database, which opens on first use. Any failure is a 503. */
export async function fromDatabase<T>(query: (db: Database) => Promise<T>): Promise<T> {
  try {
    state.opening ??= openDatabase(getSettings()).catch((error: unknown) => {
      state.opening = undefined;
      throw error;
    });
    return await query((await state.opening).db);
  } catch (error) {
    // Only the root cause is logged: the outer error quotes the query's values.
    throw unavailable("The server can't reach its database. Try again.", error);
  }
}

/** The next query opens it again. */
export async function closeDatabase(): Promise<void> {
  const { opening } = state;
  state.opening = undefined;
  await (await opening)?.close();
}
