CREATE TABLE "gate"."announced" (
	"deployment" text NOT NULL,
	"key" text NOT NULL,
	CONSTRAINT "announced_deployment_key_pk" PRIMARY KEY("deployment","key")
);
--> statement-breakpoint
CREATE TABLE "gate"."confirmations" (
	"account" text NOT NULL,
	"inbox" text NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"place" bigint GENERATED ALWAYS AS IDENTITY (sequence name "gate"."deliveries_place_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"webhook_id" uuid NOT NULL,
	"key" text NOT NULL,
	"event" jsonb NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"result" text,
	"queued_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "deliveries_once" UNIQUE("webhook_id","key")
);
--> statement-breakpoint
CREATE TABLE "gate"."demo_mail" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."demo_mail_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"recipient" text NOT NULL,
	"letter" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."listeners" (
	"account" text PRIMARY KEY NOT NULL,
	"email" text,
	"time_zone" text DEFAULT 'UTC' NOT NULL,
	"unsubscribe_token" text,
	"pending_email" text,
	"confirm_token" text,
	"asked_at" timestamp with time zone,
	"feed_token" text,
	CONSTRAINT "listeners_unsubscribe_token_unique" UNIQUE("unsubscribe_token"),
	CONSTRAINT "listeners_confirm_token_unique" UNIQUE("confirm_token"),
	CONSTRAINT "listeners_feed_token_unique" UNIQUE("feed_token")
);
--> statement-breakpoint
CREATE TABLE "gate"."webhooks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"added_in" bigint NOT NULL,
	"url" text NOT NULL,
	"secret" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."attachments" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"message_id" bigint NOT NULL,
	"name" text NOT NULL,
	"size" integer NOT NULL,
	"bytes" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."messages" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."messages_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"number" smallint NOT NULL,
	"case_id" text NOT NULL,
	"holder" text NOT NULL,
	"author" text NOT NULL,
	"party" text NOT NULL,
	"text" text NOT NULL,
	"time" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."pictures" (
	"hash" text PRIMARY KEY NOT NULL,
	"bytes" "bytea" NOT NULL,
	"stored_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."cursors" (
	"deployment" text PRIMARY KEY NOT NULL,
	"marks" jsonb NOT NULL,
	"since_block" bigint NOT NULL,
	"since_time" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."leads" (
	"registry" text PRIMARY KEY NOT NULL,
	"worker" text,
	"seen_at" timestamp with time zone NOT NULL,
	"sends_mail" boolean DEFAULT false NOT NULL,
	"relayer" text,
	"problem" text
);
--> statement-breakpoint
CREATE TABLE "gate"."sendings" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "gate"."sendings_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"deployment" text NOT NULL,
	"sender" text NOT NULL,
	"nonce" integer NOT NULL,
	"request" text,
	"signed" text NOT NULL,
	"hashes" jsonb NOT NULL,
	"budgets" text[] NOT NULL,
	"cost" numeric(78, 0) NOT NULL,
	"is_final" boolean DEFAULT false NOT NULL,
	"queued_at" timestamp with time zone DEFAULT now() NOT NULL,
	"signed_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sendings_request_unique" UNIQUE("request")
);
--> statement-breakpoint
CREATE TABLE "gate"."watches" (
	"deployment" text NOT NULL,
	"key" text NOT NULL,
	"within" text NOT NULL,
	"subject" jsonb NOT NULL,
	"check_at" bigint,
	"chore" text,
	"chore_at" bigint,
	"tries" integer DEFAULT 0 NOT NULL,
	"parties" text[] DEFAULT '{}' NOT NULL,
	"dates" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "watches_deployment_key_pk" PRIMARY KEY("deployment","key")
);
--> statement-breakpoint
ALTER TABLE "gate"."access_settings" ADD COLUMN "codes" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "gate"."access_settings" ADD COLUMN "returns" jsonb;--> statement-breakpoint
ALTER TABLE "gate"."deliveries" ADD CONSTRAINT "deliveries_webhook_id_webhooks_id_fk" FOREIGN KEY ("webhook_id") REFERENCES "gate"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gate"."attachments" ADD CONSTRAINT "attachments_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "gate"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "confirmations_by_time" ON "gate"."confirmations" USING btree ("at");--> statement-breakpoint
CREATE INDEX "deliveries_newest" ON "gate"."deliveries" USING btree ("webhook_id","place");--> statement-breakpoint
CREATE INDEX "deliveries_by_age" ON "gate"."deliveries" USING btree ("queued_at");--> statement-breakpoint
CREATE INDEX "webhooks_by_access" ON "gate"."webhooks" USING btree ("deployment","access_id");--> statement-breakpoint
CREATE INDEX "attachments_by_message" ON "gate"."attachments" USING btree ("message_id");--> statement-breakpoint
CREATE INDEX "messages_by_thread" ON "gate"."messages" USING btree ("deployment","access_id","account","number");--> statement-breakpoint
CREATE INDEX "messages_by_author" ON "gate"."messages" USING btree ("author");--> statement-breakpoint
CREATE INDEX "sendings_under_way" ON "gate"."sendings" USING btree ("deployment","is_final","nonce");--> statement-breakpoint
CREATE INDEX "watches_to_check" ON "gate"."watches" USING btree ("deployment","check_at");--> statement-breakpoint
CREATE INDEX "watches_with_chores" ON "gate"."watches" USING btree ("deployment","chore_at");--> statement-breakpoint
CREATE INDEX "watches_within" ON "gate"."watches" USING btree ("deployment","within");--> statement-breakpoint
CREATE INDEX "watches_by_party" ON "gate"."watches" USING gin ("parties");