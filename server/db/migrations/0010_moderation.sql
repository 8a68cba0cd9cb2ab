CREATE TABLE "gate"."hidden" (
	"registry" text NOT NULL,
	"kind" text NOT NULL,
	"target" text NOT NULL,
	CONSTRAINT "hidden_registry_kind_target_pk" PRIMARY KEY("registry","kind","target")
);
--> statement-breakpoint
CREATE TABLE "gate"."reports" (
	"registry" text NOT NULL,
	"kind" text NOT NULL,
	"target" text NOT NULL,
	"reporter" text NOT NULL,
	"reason" text NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "reports_registry_kind_target_reporter_pk" PRIMARY KEY("registry","kind","target","reporter")
);
