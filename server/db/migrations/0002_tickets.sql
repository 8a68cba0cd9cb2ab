CREATE TABLE "gate"."access_settings" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"one_entry" boolean DEFAULT true NOT NULL,
	"questions" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "access_settings_deployment_access_id_pk" PRIMARY KEY("deployment","access_id")
);
--> statement-breakpoint
CREATE TABLE "gate"."answers" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"number" smallint NOT NULL,
	"answers" jsonb NOT NULL,
	CONSTRAINT "answers_deployment_access_id_account_number_pk" PRIMARY KEY("deployment","access_id","account","number")
);
--> statement-breakpoint
CREATE TABLE "gate"."ticket_passes" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"serial" bigint NOT NULL,
	"seat" integer NOT NULL,
	"code" text NOT NULL,
	CONSTRAINT "ticket_passes_pk" PRIMARY KEY("deployment","access_id","account","serial","seat"),
	CONSTRAINT "ticket_passes_code_unique" UNIQUE("code")
);
--> statement-breakpoint
ALTER TABLE "gate"."visits" ADD COLUMN "serial" bigint;--> statement-breakpoint
ALTER TABLE "gate"."visits" ADD COLUMN "seat" integer;--> statement-breakpoint
CREATE INDEX "visits_by_account" ON "gate"."visits" USING btree ("deployment","access_id","account");--> statement-breakpoint
CREATE UNIQUE INDEX "visits_by_ticket" ON "gate"."visits" USING btree ("deployment","access_id","serial","seat");