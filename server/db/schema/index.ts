// After a change, run `npx drizzle-kit generate` and commit the migration that it writes.
export { gate } from "@/server/db/schema/columns";
export * from "@/server/db/schema/gate";
export * from "@/server/notices/tables";
export * from "@/server/db/schema/files";
export * from "@/server/db/schema/worker";
