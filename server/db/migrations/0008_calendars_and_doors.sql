CREATE TABLE "gate"."calendars" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"added_in" bigint DEFAULT 0 NOT NULL,
	"url" text NOT NULL,
	"spans" jsonb NOT NULL,
	"validators" jsonb NOT NULL,
	"read_at" timestamp with time zone DEFAULT now() NOT NULL,
	"parsed_at" timestamp with time zone DEFAULT now() NOT NULL,
	"tried_at" timestamp with time zone DEFAULT now() NOT NULL,
	"problem" text,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "gate"."visits" ADD COLUMN "scan" uuid;--> statement-breakpoint
ALTER TABLE "gate"."visits" ADD COLUMN "repeats" text;--> statement-breakpoint
CREATE INDEX "calendars_by_access" ON "gate"."calendars" USING btree ("deployment","access_id");--> statement-breakpoint
CREATE INDEX "calendars_due" ON "gate"."calendars" USING btree ("deployment","due_at");--> statement-breakpoint
ALTER TABLE "gate"."visits" ADD CONSTRAINT "visits_scan_unique" UNIQUE("scan");