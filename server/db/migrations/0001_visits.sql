CREATE TABLE "gate"."visits" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."visits_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"visit" integer NOT NULL,
	"at" timestamp with time zone NOT NULL,
	"role" smallint,
	"holder" text,
	"doorkeeper" text,
	"doorkeeper_name" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE INDEX "visits_by_access" ON "gate"."visits" USING btree ("deployment","access_id","id");--> statement-breakpoint
-- Until now, only the times of each guest's last two check-ins were kept.
INSERT INTO "gate"."visits" ("deployment", "access_id", "account", "visit", "at")
SELECT "deployment", "access_id", "account", "visit", "at"
FROM "gate"."check_ins", LATERAL (VALUES ("count" - 1, "previous_at"), ("count", "last_at")) AS "kept" ("visit", "at")
WHERE "at" IS NOT NULL
ORDER BY "at", "visit";
