CREATE TABLE "gate"."earlier_answers" (
	"deployment" text NOT NULL,
	"access_id" numeric(78, 0) NOT NULL,
	"account" text NOT NULL,
	"number" smallint NOT NULL,
	"serial" bigint NOT NULL,
	"end" bigint NOT NULL,
	"answers" jsonb NOT NULL,
	CONSTRAINT "earlier_answers_pk" PRIMARY KEY("deployment","access_id","account","number","serial","end")
);
