import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeFunctionData, parseAbi, toHex } from "viem";

import { openPool } from "./pool";
import { DAY, ETH, oneTime, refused, setUpAccess, stream } from "./setup";

const { chain, registry, open, watch, addressList, deployer, holder, alice, bob, stranger } =
  await setUpAccess();
const proof = (kind, target, minimum = 1n, id = 0n) => ({
  kind,
  target: target.address,
  id,
  minimum,
});
const needing = (list, { required = 0, continuous = false, terms = stream() } = {}) =>
  open(terms, { role: { proofs: { list, required, continuous } } });
const passes = ({ id }, account = alice) => registry.read.proof(id, account, 1);
const newToken = () => chain.deploy("PlainToken", ["PASS", 0]);
const provesAbi = parseAbi(["function proves(uint256, address, uint8, uint256)"]);

/** Each kind: a proof that Alice just misses, how she comes to pass it, and how she fails it again. */
const KINDS = {
  async ethBalance() {
    const set = (wei) => chain.rpc("hardhat_setBalance", alice, toHex(wei));
    await set(10n ** 18n - 1n);
    return {
      proof: proof("ethBalance", { address: ETH }, 10n ** 18n),
      gain: () => set(10n ** 19n),
      lose: () => set(10n ** 17n),
    };
  },
  async erc20Balance() {
    const token = await newToken();
    await token.by(alice).mint(alice, 99n);
    return {
      proof: proof("erc20Balance", token, 100n),
      gain: () => token.by(alice).mint(alice, 1n),
      lose: () => token.by(alice).transfer(bob, 1n),
    };
  },
  async erc721Count() {
    const nft = await chain.deploy("PlainNft");
    await nft.by(alice).mint(alice, 1n);
    return {
      proof: proof("erc721Count", nft, 2n),
      gain: () => nft.by(alice).mint(alice, 1n),
      lose: () => nft.by(alice).transferFrom(alice, bob, 1n),
    };
  },
  async erc1155Balance() {
    const items = await chain.deploy("PlainMultiToken");
    await items.by(alice).mint(alice, 8n, 50n);
    return {
      proof: proof("erc1155Balance", items, 3n, 7n),
      gain: () => items.by(alice).mint(alice, 7n, 3n),
      lose: () => items.by(alice).safeTransferFrom(alice, bob, 7n, 1n, "0x"),
    };
  },
  async connected() {
    const other = await open(oneTime({ duration: 1n }));
    return {
      proof: proof("connected", registry, 1n, other.id),
      gain: () => other.join(alice),
      lose: () => chain.skip(1n),
    };
  },
  async staked() {
    const nft = await chain.deploy("PlainNft");
    const pool = await openPool(chain, nft.address, DAY);
    await nft.by(alice).mint(alice, 2n);
    await nft.by(alice).setApprovalForAll(pool.address, true);
    await pool.by(alice).stake(nft.address, [1n]);
    return {
      proof: proof("staked", pool, 2n),
      gain: () => pool.by(alice).stake(nft.address, [2n]),
      lose: () => pool.by(alice).unstake(nft.address, [1n]),
    };
  },
  async backing() {
    const backed = await chain.deploy("BackedNFT", [
      (await chain.deploy("BackedRenderer")).address,
    ]);
    const token = await newToken();
    await token.by(bob).mint(bob, 100n);
    await token.by(bob).approve(backed.address, 100n);
    const back = (amount) =>
      backed.by(bob).mintWithStake(alice, token.address, amount, 0, 0, "", []);
    await back(99n);
    await backed.by(bob, 500n).mintWithStake(alice, ETH, 500n, 0, 0, "", []);
    return {
      proof: proof("backing", backed, 100n, BigInt(token.address)),
      gain: () => back(1n),
      lose: () => backed.by(alice).burn(1n),
    };
  },
  async addressList() {
    const list = await addressList(true, [bob]);
    return {
      proof: proof("addressList", list),
      gain: () => list.by(deployer).add([alice]),
      lose: () => list.by(deployer).remove([alice]),
      isEntryOnly: true,
    };
  },
  async custom() {
    const parrot = await chain.deploy("Parrot");
    const args = [(await registry.read.accessCount()) + 1n, alice, 1, 42n];
    const answer = (word) =>
      parrot
        .by(deployer)
        .teach(encodeFunctionData({ abi: provesAbi, args }), toHex(word, { size: 32 }));
    await answer(0);
    return {
      proof: proof("custom", parrot, 1n, 42n),
      gain: () => answer(1),
      lose: () => answer(0),
      isEntryOnly: true,
    };
  },
};

describe("each kind of proof", () => {
  for (const [kind, prepare] of Object.entries(KINDS)) {
    it(`lets in those who pass, and when continuous moves no money: ${kind}`, async () => {
      const { proof, gain, lose, isEntryOnly = false } = await prepare();
      const access = await needing([proof], { continuous: true });
      assert.equal(await passes(access), false);
      await refused(access.join(alice), "ProofsFailed", access.id, 1, 0);
      await gain();
      await access.join(alice);
      assert.deepEqual([await passes(access), await access.isConnected(alice)], [true, true]);

      await lose();
      assert.deepEqual(
        [await passes(access), await access.isConnected(alice)],
        [false, isEntryOnly],
      );
      await refused(access.renew(alice), "ProofsFailed");
      await refused(registry.by(stranger).disconnect(access.id, alice), "NotAParty");
      const changes = await watch(access);
      await access.leave(alice);
      assert.deepEqual(await changes(), { alice: 7_000n });
    });
  }
});

describe("a set of proofs", () => {
  it("needs all of them or any N, and says which fail and what each found", async () => {
    const token = await newToken();
    const list = [80n, 70n, 60n, 50n, 40n, 30n, 20n, 10n].map((minimum) =>
      proof("erc20Balance", token, minimum),
    );
    const [all, three] = [await needing(list), await needing(list, { required: 3 })];
    await token.by(alice).mint(alice, 29n);
    await refused(three.join(alice), "ProofsFailed", three.id, 1, 0b1100_0000);
    const passed = [false, false, false, false, false, false, true, true];
    assert.deepEqual(await registry.read.checkProofs(three.id, alice, 1), [
      false,
      passed,
      Array(8).fill(29n),
    ]);
    await token.by(alice).mint(alice, 1n);
    await three.join(alice);
    await token.by(alice).mint(alice, 49n);
    await refused(all.join(alice), "ProofsFailed", all.id, 1, 0b1111_1110);
    await token.by(alice).mint(alice, 1n);
    await all.join(alice);
  });

  it("counts on entry only unless it is continuous, and stays as it was pinned", async () => {
    const token = await newToken();
    const list = [proof("erc20Balance", token)];
    const [once, always] = [await needing(list), await needing(list, { continuous: true })];
    await token.by(alice).mint(alice, 1n);
    for (const access of [once, always]) await access.join(alice);
    await once.setRole({ proofs: { list, required: 0, continuous: true } });
    await always.setRole({
      proofs: { list: [proof("erc20Balance", token, 9n)], required: 0, continuous: true },
    });

    await token.by(alice).transfer(bob, 1n);
    assert.deepEqual(
      [await once.isConnected(alice), await always.isConnected(alice)],
      [true, false],
    );
    await token.by(bob).transfer(alice, 1n);
    assert.equal(await always.isConnected(alice), true);
  });

  it("remembers which entry-only proofs passed, and not those that did not", async () => {
    const [token, list] = [await newToken(), await addressList(true, [alice])];
    const access = await needing([proof("erc20Balance", token), proof("addressList", list)], {
      required: 1,
      continuous: true,
    });
    await token.by(bob).mint(bob, 1n);
    for (const account of [alice, bob]) await access.join(account);
    await list.by(deployer).remove([alice]);
    await token.by(bob).transfer(holder, 1n);
    assert.deepEqual(
      [await access.isConnected(alice), await access.isConnected(bob)],
      [true, false],
    );
  });

  it("counts the ETH that is being paid towards an ETH balance", async () => {
    const access = await needing([
      proof("ethBalance", { address: ETH }, await chain.balance(ETH, bob)),
    ]);
    await access.join(bob);
    assert.equal(await access.isConnected(bob), true);
  });

  it("is refused if it is too long, asks too much, or has a proof that means nothing", async () => {
    const good = proof("erc20Balance", await newToken());
    await refused(needing(Array(9).fill(good)), "TooManyProofs", 9n, 8n);
    await refused(needing([good], { required: 2 }), "TooManyProofsRequired", 2n, 1n);
    for (const bad of [
      { target: bob },
      { minimum: 0n },
      { kind: "connected", minimum: 2n },
      { kind: "custom", minimum: 2n },
    ]) {
      await refused(needing([good, { ...good, ...bad }]), "InvalidProof", 1n);
    }
  });
});

describe("a broken proof", () => {
  for (const [fault, title] of [
    "reverts",
    "burns all gas",
    "answers nothing",
    "answers at length",
    "writes",
  ].entries()) {
    it(`that ${title} is false, and the others still count`, async () => {
      const broken = await chain.deploy("BrokenModule", [false, false]);
      await broken.by(deployer).setFault(fault);
      const list = [
        proof("erc20Balance", broken),
        proof("custom", broken),
        proof("ethBalance", { address: ETH }),
      ];
      await refused((await needing(list)).join(bob), "ProofsFailed");
      const access = await needing(list, { required: 1, continuous: true });
      await access.join(bob);
      assert.deepEqual((await registry.read.checkProofs(access.id, bob, 1))[1], [
        false,
        false,
        true,
      ]);
      assert.equal(await access.isConnected(bob), true);
    });
  }

  it("that leads back to its own access is false", async () => {
    const own = proof("connected", registry, 1n, (await registry.read.accessCount()) + 1n);
    const token = await newToken();
    const access = await needing([own, proof("erc20Balance", token)], {
      required: 1,
      continuous: true,
    });
    await token.by(bob).mint(bob, 1n);
    await access.join(bob);
    await token.by(bob).transfer(holder, 1n);
    assert.equal(await access.isConnected(bob), false);
  });

  it("in another access's continuous set fails a proof of being connected there", async () => {
    const broken = await chain.deploy("BrokenModule", [false, false]);
    const list = [proof("erc20Balance", broken), proof("ethBalance", { address: ETH })];
    const other = await needing(list, { required: 1, continuous: true });
    await other.join(bob);
    const access = await needing([proof("connected", registry, 1n, other.id)]);
    assert.deepEqual([await other.isConnected(bob), await passes(access, bob)], [true, false]);
  });

  it("is not taken for a no when the caller sends too little gas", async () => {
    const broken = await chain.deploy("BrokenModule", [false, false]);
    await broken.by(deployer).setFault(1);
    const access = await needing([proof("custom", broken)]);
    const data = registry.data.proof(access.id, bob, 1);
    await refused(
      chain.send(bob, { to: registry.address, data, gas: toHex(340_000) }),
      "NotEnoughGas",
    );
  });
});
