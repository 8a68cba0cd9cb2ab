// After a change, run `npx drizzle-kit generate` and commit the migration that it writes.
export { gate } from "@/lib/server/db/schema/columns";
export * from "@/lib/server/db/schema/gate";
export * from "@/lib/server/db/schema/notices";
export * from "@/lib/server/db/schema/files";
export * from "@/lib/server/db/schema/worker";
