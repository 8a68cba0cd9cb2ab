import assert from "node:assert/strict";
import { describe, it } from "node:test";

import solc from "solc";

import { mergeOutputs, splitInput } from "@/scripts/solc/shares";

const source = (text) => ({ content: `pragma solidity ^0.8.0;\n${text}` });
const input = {
  language: "Solidity",
  sources: {
    "project/I.sol": source("interface I { function f() external; }"),
    "project/A.sol": source(
      'import {I} from "./I.sol";\ncontract A is I { function f() public {} }',
    ),
    "project/B.sol": source('import {A} from "./A.sol";\ncontract B { A a = new A(); }'),
  },
  settings: {
    viaIR: true,
    outputSelection: { "*": { "": ["ast"], "*": ["evm.bytecode.object"] } },
  },
};
const compile = (share) => JSON.parse(solc.compile(JSON.stringify(share)));

describe("compiling on several cores", () => {
  it("gives what one run gives", () => {
    const shares = splitInput(input, 4);
    assert.equal(shares.length, 2, "one share for each deployable file");
    assert.deepEqual(mergeOutputs(shares.map(compile)), compile(input));
  });
});
