import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { emailBody } from "@/server/notices/bodies";
import { askToConfirm } from "@/server/notices/listeners";

import { setUpWorker } from "./setup";

const w = await setUpWorker();

describe("an email address in another script", () => {
  after(() => w.close());

  for (const email of ["reader@пример.испытание", "читатель@пример.испытание", "用户@例子.测试"]) {
    it(`gets its mail: ${email}`, async () => {
      const asked = { account: w.alice, ...emailBody.parse({ email }) };
      const { token } = await askToConfirm(w.parts.db, asked);
      await w.parts.queue.send("mail", { confirms: token });
      await w.drain();

      const [mail, ...others] = w.inbox.mails.splice(0);
      assert.deepEqual([mail.recipients, others], [[email], []]);
      assert.ok(mail.text.includes(token));
    });
  }
});
