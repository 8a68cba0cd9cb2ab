// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, no-empty-blocks, avoid-low-level-calls
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {IERC721Receiver} from "@openzeppelin/contracts/token/ERC721/IERC721Receiver.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ERC721A} from "erc721a/contracts/ERC721A.sol";

import {PlainToken} from "./Tokens.sol";

/// A collection with any ids, which can pause, ignore transfers, or call someone in mid-transfer.
contract OddNft is ERC721("Odd NFT", "ODD") {
    bool public paused;
    bool public ignoresTransfers;
    address private _hookTarget;
    bytes private _hookData;

    /// What the last call in mid-transfer reverted with, or nothing if it went through.
    bytes public hookError;

    error Stopped();

    function mint(address to, uint256 id) external {
        _mint(to, id);
    }

    function safeMint(address to, uint256 id) external {
        _safeMint(to, id);
    }

    function setPaused(bool value) external {
        paused = value;
    }

    function setIgnoresTransfers(bool value) external {
        ignoresTransfers = value;
    }

    function setHook(address target, bytes calldata data) external {
        (_hookTarget, _hookData) = (target, data);
    }

    /// Tells `to` of a transfer that never happened.
    function announce(address to, address from, uint256 id) external {
        IERC721Receiver(to).onERC721Received(from, from, id, "");
    }

    function transferFrom(address from, address to, uint256 id) public override {
        if (paused) revert Stopped();
        if (ignoresTransfers) return;
        super.transferFrom(from, to, id);

        address target = _hookTarget;
        if (target == address(0)) return;
        delete _hookTarget;
        (bool done, bytes memory answer) = target.call(_hookData);
        hookError = done ? bytes("") : answer;
    }
}

/// A reward token that can break in the ways that a plain pause does not cover.
contract FaultyToken is PlainToken("FLT", 18) {
    enum Fault {
        None,
        BurnsGas,
        HidesBalances,
        PaysAndSaysNo,
        PosesAsNft
    }

    Fault public fault;

    error Hidden();

    function setFault(Fault value) external {
        fault = value;
    }

    function seize(address from, uint256 amount) external {
        _burn(from, amount);
    }

    function supportsInterface(bytes4 id) external view returns (bool) {
        return fault == Fault.PosesAsNft && id != 0xffffffff;
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        while (fault == Fault.BurnsGas) {}
        return super.transfer(to, amount) && fault != Fault.PaysAndSaysNo;
    }

    function balanceOf(address account) public view override returns (uint256) {
        while (fault == Fault.BurnsGas) {}
        if (fault == Fault.HidesBalances) revert Hidden();
        return super.balanceOf(account);
    }
}

/// A contract account with no hook for NFTs and no way to take ETH.
contract BareAccount {
    function run(address target, bytes calldata data) external {
        Address.functionCall(target, data);
    }
}

/// An ERC721A whose first NFTs were minted with one ERC-2309 event and no `Transfer`.
contract PremintedNft is ERC721A("Preminted", "PRE") {
    constructor(address to, uint256 count) {
        _mintERC2309(to, count);
    }
}
