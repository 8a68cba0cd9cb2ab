import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { inviteByLinks } from "@/lib/sales/invitationLinks";
import { inTransaction } from "@/server/db/queue";
import {
  addInvitations,
  mailInvitations,
  removeInvitation,
} from "@/server/invitations/invitations";
import { askToConfirm, confirmEmail } from "@/server/notices/listeners";
import { releaseNotices } from "@/server/notices/notice";
import { setUnsubscribed } from "@/server/notices/recipients";
import { addPost, mailPost } from "@/server/posts/posts";
import { listHelpers, nameHelper } from "@/server/team/team";
import { subjectsOf, useWorker } from "@/test/worker/setup";

describe("what a seller has the worker send", () => {
  const w = useWorker();
  const scopeOf = ({ id }) => ({ deployment: w.name, accessId: id, holder: w.holder });
  const tokenOf = (mail) =>
    /token=([\w-]+)/.exec(mail.headers.find(({ key }) => key === "list-unsubscribe").value)[1];

  async function post(access, title, roles = [0]) {
    const id = await addPost(
      w.parts.db,
      scopeOf(access),
      { title, teaser: "", markdown: "For **members**", roles },
      1e9,
    );
    for (let tries = 0; tries < 2; tries++)
      await inTransaction(w.parts, (tx) => mailPost(tx, scopeOf(access), id));
    return id;
  }

  it("holds a receipt until its address is confirmed, and sends that address no post meanwhile", async () => {
    const { db } = w.parts;
    const { token } = await askToConfirm(db, {
      account: w.carol,
      email: `${w.carol.toLowerCase()}@example.org`,
      timeZone: "UTC",
    });
    const access = await w.subscribe([w.carol], { periods: 0 });
    await post(access, "Early");
    await w.work();
    assert.deepEqual(w.mailTo(w.carol), []);

    await confirmEmail(db, token);
    await inTransaction(w.parts, (tx) => releaseNotices(tx, w.name, w.carol));
    await w.drain();
    assert.deepEqual(subjectsOf(w.mailTo(w.carol)), [`You have subscribed to ${access.title}`]);
  });

  it("mails a post once to its current members, and unsubscribes from that access alone", async () => {
    const other = await w.subscribe([], { periods: 0 });
    const access = await w.subscribe([w.alice, w.bob], { periods: 0 });
    await other.join(w.alice);
    await w.work();
    w.inbox.mails = [];
    await post(access, "First");
    await post(access, "For another plan", [2]);
    await w.work();
    const [mail, ...more] = w.mailTo(w.alice);
    assert.deepEqual([mail.subject, more, subjectsOf(w.mailTo(w.bob))], ["First", [], ["First"]]);
    assert.match(mail.html, /<strong>members<\/strong>/);

    await setUnsubscribed(w.parts.db, tokenOf(mail), true);
    await w.registry.by(w.bob).disconnect(access.id, w.bob);
    await post(access, "Second");
    await post(other, "Elsewhere");
    await w.work();
    assert.deepEqual(
      [
        subjectsOf(w.mailTo(w.alice)),
        w.mailTo(w.bob).filter(({ subject }) => subject === "Second"),
      ],
      [["Elsewhere"], []],
    );
  });

  it("mails invitations only for a named seller, and never again to someone who unsubscribed", async (t) => {
    const access = await w.subscribe([], { periods: 0 });
    const { db, settings } = w.parts;
    async function invite(...people) {
      const made = await addInvitations(db, scopeOf(access), { role: 1, addedIn: 0n, people });
      await w.send(
        w.holder,
        inviteByLinks({ ...access.ref, role: 1, keys: made.map(({ key }) => key) }),
      );
      await inTransaction(w.parts, (tx) =>
        mailInvitations(
          tx,
          scopeOf(access),
          made.map(({ id }) => id),
        ),
      );
      await w.drain();
      for (const { id } of made) await removeInvitation(db, scopeOf(access), id);
      return [made, w.inbox.mails.splice(0)];
    }
    const [reader, quiet] = [
      { name: "", email: "reader@example.org" },
      { name: "", email: "quiet@example.org", isUnsubscribed: true },
    ];
    assert.deepEqual((await invite(reader))[1], []);

    settings.sellers = [w.holder];
    t.after(() => (settings.sellers = []));
    const [[{ secret }], [mail, ...more]] = await invite(reader, quiet);
    assert.deepEqual([mail.recipients, more], [["reader@example.org"], []]);
    assert.ok(mail.text.includes(`/access/${access.id}?role=1#invitation=${secret}`));
    await setUnsubscribed(db, tokenOf(mail), true);
    assert.deepEqual(
      (
        await invite(
          { ...reader, email: "Reader@example.org" },
          { ...quiet, isUnsubscribed: false },
        )
      )[1],
      [],
    );
  });

  it("neither mails nor renews for a seller whom SELLERS leaves out", async (t) => {
    const access = await w.subscribe([w.alice]);
    w.parts.settings.sellers = [w.stranger];
    t.after(() => (w.parts.settings.sellers = []));
    const { end } = (await access.connection(w.alice)).state;
    await w.skip(end - w.chain.now());
    await w.work();
    assert.deepEqual([(await access.connection(w.alice)).state.end, w.mailTo(w.alice)], [end, []]);
  });

  it("ends a team for good when its access changes hands", async () => {
    const access = await w.subscribe([], { periods: 0 });
    await nameHelper(w.parts.db, scopeOf(access), {
      account: w.bob,
      name: "",
      addedIn: await w.parts.client.getBlockNumber(),
    });
    await w.registry.by(w.holder).transferFrom(w.holder, w.alice, access.id);
    await w.registry.by(w.alice).transferFrom(w.alice, w.holder, access.id);
    await w.work();
    assert.deepEqual(await listHelpers(w.parts.db, scopeOf(access)), []);
  });
});
