// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TransientSlot} from "@openzeppelin/contracts/utils/TransientSlot.sol";

import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Ledger} from "./Ledger.sol";
import {Store} from "./Store.sol";

/// @title On whose behalf a call runs, and how it is paid for
/// @notice `Relay` runs a signed call by calling the registry from itself. Only such a call has the registry as its
/// sender, so a token or wallet that calls back is never taken for the signer.
library Caller {
    using TransientSlot for *;

    bytes32 private constant SIGNER = keccak256("latchkey.relay.signer");
    bytes32 private constant PAYER = keccak256("latchkey.relay.payer");
    bytes32 private constant CURRENCY = keccak256("latchkey.relay.currency");
    bytes32 private constant COST = keccak256("latchkey.relay.cost");

    function get() internal view returns (address) {
        return msg.sender == address(this) ? SIGNER.asAddress().tload() : msg.sender;
    }

    function payer() internal view returns (address) {
        return msg.sender == address(this) ? PAYER.asAddress().tload() : msg.sender;
    }

    /// @notice Reverts unless the caller holds the access.
    function requireHolder(uint256 accessId) internal view returns (address holder) {
        holder = Store.holderOf(accessId);
        if (holder != get()) revert AccessErrors.NotHolder(accessId, get());
    }

    /// @notice Takes a call's cost, as `Ledger.take` does, or leaves the bill for `Relay`. Use it once a call.
    function charge(address currency, uint256 cost, uint256 sent) internal {
        if (msg.sender != address(this)) return Ledger.take(msg.sender, currency, cost, sent);
        CURRENCY.asAddress().tstore(currency);
        COST.asUint256().tstore(cost);
    }

    /// @notice Whether a signed call has left a bill that `Relay` has yet to collect. A second would replace it.
    function hasBill() internal view returns (bool) {
        return COST.asUint256().tload() != 0;
    }

    function beginSigned(address signer, address paying) internal {
        if (SIGNER.asAddress().tload() != address(0)) revert AccessErrors.NestedSignedCall();
        SIGNER.asAddress().tstore(signer);
        PAYER.asAddress().tstore(paying);
    }

    /// @notice Steps out of the signed call that is running, if any, until `beginSigned` is given what this returns.
    /// @dev That call has left no bill yet: once it has, it runs no more code outside the reentrancy guard.
    function suspendSigned() internal returns (address signer, address paying) {
        signer = SIGNER.asAddress().tload();
        if (signer == address(0)) return (signer, paying);
        paying = PAYER.asAddress().tload();
        SIGNER.asAddress().tstore(address(0));
    }

    /// @return currency With `cost`, the bill that the call left.
    function endSigned() internal returns (address currency, uint256 cost) {
        (currency, cost) = (CURRENCY.asAddress().tload(), COST.asUint256().tload());
        SIGNER.asAddress().tstore(address(0));
        COST.asUint256().tstore(0);
    }
}
