CREATE TABLE "gate"."agreements" (
	"account" text NOT NULL,
	"client_id" text NOT NULL,
	"shares_name" boolean NOT NULL,
	"shares_email" boolean NOT NULL,
	CONSTRAINT "agreements_account_client_id_pk" PRIMARY KEY("account","client_id")
);
--> statement-breakpoint
CREATE TABLE "gate"."apps" (
	"client_id" text PRIMARY KEY NOT NULL,
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"added_in" bigint DEFAULT 0 NOT NULL,
	"secret" text NOT NULL,
	"name" text NOT NULL,
	"redirect_uris" text[] NOT NULL,
	"roles" smallint[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."provider_keys" (
	"id" smallint PRIMARY KEY NOT NULL,
	"signing" jsonb NOT NULL,
	"cookies" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "gate"."provider_records" (
	"hash" text PRIMARY KEY NOT NULL,
	"payload" jsonb NOT NULL,
	"grant_id" text,
	"client_id" text,
	"account" text,
	"consumed_at" timestamp with time zone,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "gate"."sessions" ADD COLUMN "started_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "gate"."agreements" ADD CONSTRAINT "agreements_client_id_apps_client_id_fk" FOREIGN KEY ("client_id") REFERENCES "gate"."apps"("client_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "apps_by_access" ON "gate"."apps" USING btree ("deployment","access_id");--> statement-breakpoint
CREATE INDEX "provider_records_by_grant" ON "gate"."provider_records" USING btree ("grant_id");--> statement-breakpoint
CREATE INDEX "provider_records_by_account" ON "gate"."provider_records" USING btree ("account");--> statement-breakpoint
CREATE INDEX "provider_records_by_expiry" ON "gate"."provider_records" USING btree ("expires_at");