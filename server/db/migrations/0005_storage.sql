CREATE TABLE "gate"."storage" (
	"name" text PRIMARY KEY NOT NULL,
	"bytes" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "gate"."pictures" ADD COLUMN "needed_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."pictures" ADD COLUMN "registry" text;--> statement-breakpoint
ALTER TABLE "gate"."pictures" ADD COLUMN "share" text;--> statement-breakpoint
ALTER TABLE "gate"."pictures" ADD COLUMN "uploader" text;--> statement-breakpoint
CREATE INDEX "pictures_by_time" ON "gate"."pictures" USING btree ("stored_at");--> statement-breakpoint
-- What is there already counts toward the limit. Nothing says who had paid, so it is all taken as paid for.
INSERT INTO "gate"."storage" ("name", "bytes")
SELECT coalesce('paid ' || "author", 'paid'), coalesce(sum("bytes"), 0) FROM (
	SELECT "author", 200 + octet_length("text") AS "bytes" FROM "gate"."messages"
	UNION ALL
	SELECT "author", 200 + "size" FROM "gate"."attachments" JOIN "gate"."messages" ON "messages"."id" = "message_id"
) AS "stored" GROUP BY ROLLUP ("author");--> statement-breakpoint
INSERT INTO "gate"."storage" ("name", "bytes")
SELECT 'all', "bytes" + (SELECT coalesce(sum(octet_length("bytes")), 0) FROM "gate"."pictures")
FROM "gate"."storage" WHERE "name" = 'paid';
