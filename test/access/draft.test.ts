import assert from "node:assert/strict";
import { describe, it } from "node:test";

import * as fc from "fast-check";
import { getAddress, maxUint128, maxUint256, maxUint32, toHex, zeroAddress } from "viem";

import { PROOF_KINDS } from "@/lib/access/types";
import { blankAccess, readAccess, setWrapped } from "@/lib/create/access";
import { findCautions } from "@/lib/create/cautions";
import { applyTemplate } from "@/lib/create/templates";
import { BLANK_METADATA, readMetadata, toMetadataDraft } from "@/lib/editor/metadata";
import { blankProof } from "@/lib/editor/proof";
import { blankRole, currenciesOfRole, nextRoleId, readRole, toRoleDraft } from "@/lib/editor/role";
import { BLANK_SETTINGS, readSettings, toSettingsDraft } from "@/lib/editor/settings";
import { keyOfSource } from "@/lib/forms/facts";
import { fieldsOf } from "@/lib/jobs/forms";
import { decodeJsonUri } from "@/lib/metadata/metadata";

const DAY = 86_400n;
const at = (n) => getAddress(toHex(n, { size: 20 }));
const [USD, HOLDER, AGENT, REGISTRY] = [0xd0, 0xa1, 0xa2, 0xee].map(at);
const contracts = { AccessRegistry: REGISTRY, BackedNFT: at(0xbb) };
const CONTEXT = {
  holder: HOLDER,
  isWrapped: false,
  isFungible: true,
  decimals: { [USD.toLowerCase()]: 6, [zeroAddress]: 18 },
  faults: {},
};

const messages = ({ problems }) =>
  Object.fromEntries(problems.map(({ field, message }) => [field, message]));

function draftOf(model, fields, currency = USD) {
  const terms = {
    model,
    currency,
    fields: { [model]: { ...fieldsOf({ fields: {} }, model), ...fields } },
  };
  return { ...blankRole(1, currency), name: "Member", terms };
}

describe("a role's draft", () => {
  const big = (min, max) => fc.bigInt({ min, max });
  const address = big(0x1000n, 2n ** 160n - 1n).map(at);
  const amount = (min = 1n) => fc.oneof(big(min, 10_000n), big(min, maxUint128 / 2n));
  const window = big(3_600n, 1_460n * DAY);
  const time = (min) => fc.oneof(fc.constant(min), big(min, maxUint32));
  const name = fc
    .string({ unit: "grapheme", maxLength: 3 })
    .map((text) => ` x${text}`)
    .filter((text) => Buffer.byteLength(text) <= 64);
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const currency = fc.oneof(fc.constant(zeroAddress), address);
  const termsOf = (model, fields) => record({ model: fc.constant(model), currency, ...fields });
  const windows = {
    reviewWindow: window,
    disputeWindow: window,
    fallbackToMemberBps: big(0n, 10_000n),
  };
  const disputes = fc.oneof(
    record({ ...windows, arbiterFeeBps: fc.constant(0n) }),
    record({ ...windows, arbiter: address, arbiterFeeBps: big(0n, 9_999n) }),
  );
  const maxAdvance = time(0n);
  const stages = fc.array(record({ name, amount: amount(), deliveryWindow: window }), {
    minLength: 1,
    maxLength: 32,
  });
  const terms = fc.oneof(
    termsOf("oneTime", { price: amount(0n), duration: time(0n), maxAdvance }),
    termsOf("stream", { rate: amount(), period: time(1n), minimum: amount() }),
    termsOf("stages", { stages, fundingWindow: window, disputes, maxAdvance }),
    termsOf("deposit", {
      startAmount: amount(0n),
      deposit: amount(),
      dueTo: fc.constantFrom("holder", "member"),
      duration: time(1n),
      disputes,
      maxAdvance,
    }),
    termsOf("operator", {
      price: amount(),
      duration: time(1n),
      operator: address,
      commissionBps: big(0n, 9_999n),
      coverBps: big(0n, 10_000n),
      decisionWindow: window,
      maxAdvance,
    }),
    termsOf("custom", {
      raw: record({ model: address, price: amount(0n), config: fc.constant("0x1234") }),
    }),
  );
  const proof = record({
    kind: fc.constantFrom(...PROOF_KINDS),
    target: address,
    id: big(0n, maxUint256),
    minimum: big(1n, maxUint256),
  });
  const proofs = fc
    .array(proof, { maxLength: 8 })
    .chain((list) =>
      record({ list: fc.constant(list), required: fc.nat(list.length), continuous: fc.boolean() }),
    );
  const role = record({
    id: fc.integer({ min: 1, max: 255 }),
    name,
    terms,
    proofs,
    maxConnections: time(0n).map(Number),
    invitationOnly: fc.boolean(),
  });

  it("reads back as the same role, and an edit changes nothing else", () => {
    const property = fc.property(role, fc.nat(24), (given, places) => {
      const decimals = Object.fromEntries(
        currenciesOfRole(given).map((one) => [one.toLowerCase(), places]),
      );
      const faults = Object.fromEntries(given.proofs.list.map((one) => [keyOfSource(one), null]));
      const context = { ...CONTEXT, decimals, faults };
      const draft = toRoleDraft(given, decimals);
      assert.deepEqual(readRole(draft, context), { value: given, problems: [] });
      assert.deepEqual(readRole({ ...draft, name: "New" }, context).value, {
        ...given,
        name: "New",
      });
    });
    fc.assert(property, { seed: 4902, numRuns: 300 });
  });

  it("scales amounts by the currency's decimals, and prepays one period by default", () => {
    const read = (token) =>
      readRole(draftOf("stream", { rate: "1 234,5" }, token), CONTEXT).value.terms;
    assert.equal(read(USD).rate, 1_234_500_000n);
    assert.equal(read(zeroAddress).minimum, 1_234_500_000_000_000_000_000n);
  });

  it("names every mistake in one pass", () => {
    const fields = {
      price: "0",
      duration: 0n,
      operator: HOLDER,
      commission: "100",
      cover: "100.01",
      decisionWindow: 1_461n * DAY,
      canBook: true,
      maxAdvance: undefined,
    };
    const reading = readRole(
      { ...draftOf("operator", fields), name: " \u200b", maxConnections: "0" },
      CONTEXT,
    );
    assert.equal(reading.value, undefined);
    assert.deepEqual(messages(reading), {
      name: "Give it a name.",
      "terms.price": "This must be more than 0.",
      "terms.duration": "Use at least 1 second.",
      "terms.operator": "You can't be the operator of your own access. Name someone else.",
      "terms.commission": "Use less than 100%.",
      "terms.cover": "Use at most 100%.",
      "terms.decisionWindow": "Use at most 4 years.",
      "terms.maxAdvance": "Enter a length of time.",
      maxConnections: "Use at least 1, or leave this empty for no limit.",
    });
  });

  it("refuses a price whose two parts don't fit the registry together", () => {
    const context = { ...CONTEXT, decimals: { [USD.toLowerCase()]: 0 } };
    const read = (dueTo) =>
      readRole(
        draftOf("deposit", { startAmount: String(maxUint128), deposit: "1", dueTo }),
        context,
      );
    assert.deepEqual(messages(read("holder")), { "terms.deposit": "That amount is too large." });
    assert.deepEqual(messages(read("member")), {});
  });

  it("has no value until the token is known to exist", () => {
    const read = (decimals) =>
      readRole(draftOf("oneTime", { price: "1" }), { ...CONTEXT, decimals });
    assert.equal(read({}).value, undefined);
    assert.deepEqual(
      read({}).problems.map(({ kind }) => kind),
      ["pending"],
    );
    assert.match(messages(read({ [USD.toLowerCase()]: null }))["terms.currency"], /exists/);
  });

  it("refuses terms that lock a wrapped NFT in for over 3,650 days", () => {
    const locked = { ...CONTEXT, isWrapped: true, isFungible: false };
    for (const [model, within, beyond] of [
      ["oneTime", { price: "1", duration: 3_650n * DAY }, { isForever: true }],
      [
        "deposit",
        { startAmount: "1", deposit: "1", duration: 3_650n * DAY },
        { duration: 3_650n * DAY + 1n },
      ],
      ["stream", { rate: "1", period: DAY, minimum: "3650" }, { minimum: "3651" }],
    ]) {
      const trap = draftOf(model, { ...within, ...beyond });
      assert.ok(readRole(draftOf(model, within), locked).value);
      assert.match(readRole(trap, locked).problems[0].message, /locked in/);
      assert.ok(readRole(trap, { ...locked, isFungible: true }).value);
      assert.ok(readRole(trap, { ...locked, isWrapped: false }).value);
    }
  });

  it("takes a token balance in ETH as an ETH balance", () => {
    const list = [
      { ...blankProof("erc20Balance", contracts), currency: zeroAddress, minimum: "2" },
    ];
    const draft = {
      ...draftOf("oneTime", { price: "0" }),
      proofs: { list, required: 0, continuous: false },
    };
    assert.deepEqual(readRole(draft, CONTEXT).value.proofs.list, [
      { kind: "ethBalance", target: zeroAddress, id: 0n, minimum: 2n * 10n ** 18n },
    ]);
  });

  it("keeps what was typed when the template changes", () => {
    const there = applyTemplate(draftOf("oneTime", { price: "7" }), "stages");
    assert.deepEqual([there.name, there.terms.model], ["Member", "stages"]);
    assert.equal(readRole(applyTemplate(there, "oneTime"), CONTEXT).value.terms.price, 7_000_000n);
    assert.equal(
      applyTemplate(applyTemplate(blankRole(1, USD), "oneTime"), "stages").name,
      "Standard",
    );
  });

  it("takes the lowest free id, up to 255", () => {
    assert.equal(nextRoleId([{ id: 1 }, { id: 3 }]), 2);
    assert.equal(nextRoleId(Array.from({ length: 255 }, (_, i) => ({ id: i + 1 }))), undefined);
  });
});

describe("the settings' draft", () => {
  it("reads back as the same settings, and refuses a cap over 32 bits", () => {
    for (const maxConnections of [0, 1, 1_000, 2 ** 32 - 1]) {
      const settings = { accessibility: "protected", fungibleConnections: false, maxConnections };
      assert.deepEqual(readSettings(toSettingsDraft(settings)).value, settings);
    }
    assert.match(
      messages(readSettings({ ...BLANK_SETTINGS, maxConnections: "4294967296" })).maxConnections,
      /at most 4,294,967,295/,
    );
  });
});

describe("the metadata's draft", () => {
  const json = {
    name: "Hall",
    image: "ipfs://picture",
    attributes: [{ trait_type: "Floor", value: 2 }],
  };
  const foreign = `data:application/json;base64,${btoa(JSON.stringify(json))}`;

  it("leaves an untouched URI as it is", () => {
    for (const uri of [foreign, "https://example.org/1.json", "ipfs://file"])
      assert.equal(readMetadata(toMetadataDraft(uri)).value, uri);
  });

  it("keeps all else when one field changes", () => {
    const description = '50% "off" #1 <b>\n日本';
    const { value } = readMetadata({ ...toMetadataDraft(foreign), description });
    assert.deepEqual(decodeJsonUri(value), { ...json, description });
  });

  it("takes 8,192 bytes and no more", () => {
    const room = 8_192 - 'data:application/json,{"name":"A","description":""}'.length;
    const read = (bytes) =>
      readMetadata({
        ...BLANK_METADATA,
        name: "A",
        description: "é".repeat(4_000) + "x".repeat(bytes - 8_000),
      });
    assert.equal(Buffer.byteLength(read(room).value), 8_192);
    assert.match(messages(read(room + 2)).description, /2 bytes over/);
  });

  it("takes https links only", () => {
    const draft = {
      ...BLANK_METADATA,
      name: "A",
      image: "http://example.org/a.png",
      externalUrl: "javascript:void 0",
    };
    assert.deepEqual(Object.keys(messages(readMetadata(draft))), ["image", "externalUrl"]);
    assert.match(
      messages(readMetadata({ ...draft, source: "link", link: "example.org" })).link,
      /https/,
    );
  });
});

describe("an access's draft", () => {
  const context = { ...CONTEXT, contracts, nft: { owner: HOLDER } };
  const pass = draftOf("oneTime", { price: "1", isForever: true });
  const wrapped = {
    ...setWrapped(blankAccess(USD), true),
    wrap: { collection: at(0xc0), tokenId: "#7" },
    roles: [pass, pass],
  };

  it("numbers roles by their place, and shows a wrapped NFT's own metadata", () => {
    const { uri, roles, wrap } = readAccess(wrapped, context).value;
    assert.deepEqual(
      [uri, roles.map(({ id }) => id), wrap],
      ["", [1, 2], { collection: at(0xc0), tokenId: 7n }],
    );
    assert.deepEqual(messages(readAccess(setWrapped(wrapped, false), context)), {
      "metadata.name": "Give it a name.",
    });
  });

  it("wraps only the holder's own NFT, and no access", () => {
    assert.match(
      messages(readAccess(wrapped, { ...context, nft: { owner: AGENT } }))["wrap.tokenId"],
      /only your own/,
    );
    assert.equal(readAccess(wrapped, { ...context, nft: undefined }).value, undefined);
    const nested = { ...wrapped, wrap: { collection: REGISTRY, tokenId: "1" } };
    assert.match(messages(readAccess(nested, context))["wrap.collection"], /can't be wrapped/);
  });

  it("warns of what can't be undone or would not work, and of nothing else", () => {
    const titles = (draft) =>
      findCautions(draft, readAccess(draft, context).roles).map(({ title }) => title);
    const plain = { ...blankAccess(USD), roles: [pass] };
    assert.deepEqual(titles(plain), []);
    assert.deepEqual(titles(wrapped), [
      "Your NFT leaves your wallet",
      "Members for ever keep the NFT in",
    ]);

    const disputes = { ...fieldsOf({ fields: {} }, "deposit").disputes, fallbackToMember: "100" };
    const risky = {
      ...draftOf("deposit", { startAmount: "1", deposit: "1", dueTo: "holder", disputes }),
      maxConnections: "6",
    };
    const settings = { accessibility: "private", fungibleConnections: false, maxConnections: "5" };
    assert.deepEqual(titles({ ...plain, settings, roles: [pass, risky] }), [
      "Memberships will be final",
      "Seats are taken for good",
      "Nobody can join yet",
      "A member could take held money by disputing",
      "A role has more seats than the access",
    ]);
  });
});
