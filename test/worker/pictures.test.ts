import { after, describe, it } from "node:test";

import { hasPictures } from "@/server/uploads/pictures";
import { pictures } from "@/server/uploads/tables";
import { runWorker } from "@/worker/start";

import { setUpWorker, until } from "./setup";

const w = await setUpWorker();

describe("a running worker", () => {
  after(() => w.close());

  it("deletes a picture that has expired", async () => {
    const { db } = w.parts;
    await db.insert(pictures).values({ hash: "a", bytes: Buffer.from("a"), neededAt: new Date(0) });
    const worker = runWorker(w.parts);
    await until(async () => !(await hasPictures(db))).finally(() => worker.stop());
  });
});
