CREATE SCHEMA "gate";
--> statement-breakpoint
CREATE TABLE "gate"."check_ins" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"count" integer NOT NULL,
	"last_at" timestamp with time zone NOT NULL,
	"previous_at" timestamp with time zone,
	CONSTRAINT "check_ins_deployment_access_id_account_pk" PRIMARY KEY("deployment","access_id","account")
);
--> statement-breakpoint
CREATE TABLE "gate"."contents" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"role" smallint NOT NULL,
	"markdown" text NOT NULL,
	"links" jsonb NOT NULL,
	"revision" integer NOT NULL,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "contents_deployment_access_id_role_pk" PRIMARY KEY("deployment","access_id","role")
);
--> statement-breakpoint
CREATE TABLE "gate"."door_staff" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"holder" text NOT NULL,
	"account" text NOT NULL,
	"name" text NOT NULL,
	"named_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "door_staff_deployment_access_id_holder_account_pk" PRIMARY KEY("deployment","access_id","holder","account")
);
--> statement-breakpoint
CREATE TABLE "gate"."sessions" (
	"nonce" text PRIMARY KEY NOT NULL,
	"account" text NOT NULL,
	"is_signed_out" boolean DEFAULT false NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE INDEX "sessions_by_expiry" ON "gate"."sessions" USING btree ("expires_at");