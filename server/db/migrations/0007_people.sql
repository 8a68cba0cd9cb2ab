CREATE TABLE "gate"."invitations" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."invitations_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"added_in" bigint DEFAULT 0 NOT NULL,
	"role" smallint NOT NULL,
	"key" text NOT NULL,
	"secret" text NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"inbox" text,
	"is_mailed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "invitations_once" UNIQUE("inbox","deployment","access_id","holder","role")
);
--> statement-breakpoint
CREATE TABLE "gate"."waiting_joins" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"data" text NOT NULL,
	"is_approved" boolean DEFAULT false NOT NULL,
	CONSTRAINT "waiting_joins_deployment_access_id_account_pk" PRIMARY KEY("deployment","access_id","account")
);
--> statement-breakpoint
CREATE TABLE "gate"."held_notices" (
	"account" text NOT NULL,
	"deployment" text NOT NULL,
	"notice" jsonb NOT NULL,
	"held_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."recipients" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"inbox" text NOT NULL,
	"token" text NOT NULL,
	"is_unsubscribed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "recipients_deployment_access_id_inbox_pk" PRIMARY KEY("deployment","access_id","inbox"),
	CONSTRAINT "recipients_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "gate"."people" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"given_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "people_deployment_access_id_account_pk" PRIMARY KEY("deployment","access_id","account")
);
--> statement-breakpoint
CREATE TABLE "gate"."profiles" (
	"account" text PRIMARY KEY NOT NULL,
	"profile" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."search_words" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"word" text COLLATE "C" NOT NULL,
	"source" text NOT NULL,
	CONSTRAINT "search_words_pk" PRIMARY KEY("account","deployment","access_id","word","source")
);
--> statement-breakpoint
CREATE TABLE "gate"."posts" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."posts_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"title" text NOT NULL,
	"teaser" text NOT NULL,
	"markdown" text NOT NULL,
	"roles" smallint[] NOT NULL,
	"published_at" timestamp with time zone DEFAULT now() NOT NULL,
	"mailed_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "gate"."receipts" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"seller" text NOT NULL,
	"number" integer NOT NULL,
	"event_id" numeric(78, 0) NOT NULL,
	"kind" text NOT NULL,
	"transaction_hash" text NOT NULL,
	"buyer" text NOT NULL,
	"seller_details" jsonb,
	"buyer_details" jsonb,
	CONSTRAINT "receipts_deployment_seller_number_pk" PRIMARY KEY("deployment","seller","number")
);
--> statement-breakpoint
CREATE TABLE "gate"."team_links" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"added_in" bigint DEFAULT 0 NOT NULL,
	"name" text NOT NULL,
	"rights" text[] DEFAULT '{"door"}' NOT NULL,
	"named_at" timestamp with time zone DEFAULT now() NOT NULL,
	"token" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
ALTER TABLE "gate"."webhooks" ALTER COLUMN "added_in" SET DEFAULT 0;--> statement-breakpoint
ALTER TABLE "gate"."access_settings" ADD COLUMN "asks" jsonb DEFAULT '{"name":"optional","email":"optional"}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."access_settings" ADD COLUMN "arrival_note" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."access_settings" ADD COLUMN "has_door" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."door_staff" ADD COLUMN "added_in" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."door_staff" ADD COLUMN "rights" text[] DEFAULT '{"door"}' NOT NULL;--> statement-breakpoint
CREATE INDEX "invitations_by_access" ON "gate"."invitations" USING btree ("deployment","access_id","id");--> statement-breakpoint
CREATE INDEX "waiting_joins_approved" ON "gate"."waiting_joins" USING btree ("deployment","is_approved");--> statement-breakpoint
CREATE INDEX "held_notices_by_account" ON "gate"."held_notices" USING btree ("account");--> statement-breakpoint
CREATE INDEX "people_by_account" ON "gate"."people" USING btree ("account");--> statement-breakpoint
CREATE INDEX "search_words_by_word" ON "gate"."search_words" USING btree ("deployment","access_id","word","account");--> statement-breakpoint
CREATE INDEX "posts_by_access" ON "gate"."posts" USING btree ("deployment","access_id","id");--> statement-breakpoint
CREATE INDEX "receipts_by_buyer" ON "gate"."receipts" USING btree ("buyer","transaction_hash");--> statement-breakpoint
CREATE INDEX "receipts_by_seller" ON "gate"."receipts" USING btree ("seller","event_id");--> statement-breakpoint
CREATE INDEX "team_links_by_access" ON "gate"."team_links" USING btree ("deployment","access_id");--> statement-breakpoint
CREATE INDEX "helpers_by_account" ON "gate"."door_staff" USING btree ("account");--> statement-breakpoint
-- A checkout that has its own questions may ask for a name already, so it goes on asking only those.
UPDATE "gate"."access_settings" SET "asks" = '{"name":"off","email":"off"}' WHERE "questions" <> '[]';--> statement-breakpoint
INSERT INTO "gate"."access_settings" ("deployment", "access_id", "has_door")
SELECT DISTINCT "deployment", "access_id", true FROM "gate"."check_ins"
ON CONFLICT ("deployment", "access_id") DO UPDATE SET "has_door" = true;
