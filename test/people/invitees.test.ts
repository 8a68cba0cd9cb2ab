import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseInvitees } from "@/lib/invitations/parseInvitees";

const read = (text) =>
  parseInvitees(text).people.map(({ name, email, isUnsubscribed }) => [
    name,
    email,
    ...(isUnsubscribed ? ["no mail"] : []),
  ]);

describe("a list of people to invite", () => {
  it("keeps a joiner that is part of a name, and no other hidden character", () => {
    const name = "علی\u200cرضا";
    assert.deepEqual(read(`name,email\n${name},\u200da@exam\u200cple.org`), [
      [name, "a@example.org"],
    ]);
  });

  it("keeps a name's own signs, and reads an address that is typed in wide letters", () => {
    assert.deepEqual(read("name,ｅｍａｉｌ\nStudio № 5™,ａ＠example.org"), [
      ["Studio № 5™", "a@example.org"],
    ]);
  });

  it("is read as each product exports it", () => {
    const ghost =
      'id,email,name,note,subscribed_to_emails,complimentary_plan,stripe_customer_id,created_at,deleted_at,labels,tiers\n1,a@example.org,"Reader, A","ask b@example.org\nfirst",true,,,2026-01-02T00:00:00.000Z,,,\n2,c@example.org,,,false,,,2026-01-02T00:00:00.000Z,,,\n3,d@example.org,,,true,,,2026-01-02T00:00:00.000Z,2026-02-02T00:00:00.000Z,,';
    assert.deepEqual(read(ghost), [
      ["Reader, A", "a@example.org"],
      ["", "c@example.org", "no mail"],
    ]);
    assert.deepEqual(parseInvitees(ghost).refused, [
      { row: 4, value: "d@example.org", reason: "This person was deleted there." },
    ]);
    assert.deepEqual(
      read(
        "email,active_subscription,expiry,plan,email_disabled,created_at\na@example.org,true,,,false,2026-01-02\nb@example.org,false,,,true,2026-01-02",
      ),
      [
        ["", "a@example.org"],
        ["", "b@example.org", "no mail"],
      ],
    );
    assert.deepEqual(
      read(
        "Name,Email,Discord,Patron Status,Addressee\r\nPatron A,a@example.org,@a,Active patron,Other",
      ),
      [["Patron A", "a@example.org"]],
    );
    assert.deepEqual(
      read(
        "guest_id,name,first_name,last_name,email,approval_status,Your friend's email\ng1,,Guest,A,a@example.org,approved,f@example.org\ng2,B,,,b@example.org,declined,g@example.org",
      ),
      [["Guest A", "a@example.org"]],
    );
    assert.deepEqual(read("My list\nFirst name;Last name;E-mail\nZoë;A;zoë@пример.испытание"), [
      ["Zoë A", "zoë@пример.испытание"],
    ]);
    assert.deepEqual(read('{"members":[{"name":"A","email":"a@example.org"}]}'), [
      ["A", "a@example.org"],
    ]);
  });

  it("is read as people paste it", () => {
    assert.deepEqual(
      read("a@example.org, b@example.org\nc@example.org d@example.org").map(
        ([, email]) => email[0],
      ),
      ["a", "b", "c", "d"],
    );
    assert.deepEqual(read("Reader A <a@example.org>; Reader B <b@example.org>"), [
      ["Reader A", "a@example.org"],
      ["Reader B", "b@example.org"],
    ]);
    assert.deepEqual(read("Reader A\ta@example.org\nReader B\tb@example.org"), [
      ["Reader A", "a@example.org"],
      ["Reader B", "b@example.org"],
    ]);
  });

  it("accounts for every row that it leaves out", () => {
    const { people, refused } = parseInvitees(
      "name,email\nA,a@example.org\nB,A@Example.org\nC,c@\nD,",
    );
    assert.equal(people.length, 1);
    assert.deepEqual(
      refused.map(({ row, reason }) => [row, reason]),
      [
        [3, "A duplicate of row 2."],
        [4, "This is not one email address."],
        [5, "The email address is missing."],
      ],
    );
  });
});
