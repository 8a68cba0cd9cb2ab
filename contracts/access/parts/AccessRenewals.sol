// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {Caller} from "../core/Caller.sol";
import {Extending} from "../core/Extending.sol";
import {Links} from "../core/Links.sol";
import {IAccessRenewals} from "../interfaces/IAccessRenewals.sol";
import {Part} from "../Part.sol";

/// @title The part of the registry that sells more time
contract AccessRenewals is Part, ReentrancyGuardTransient, IAccessRenewals {
    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessRenewals
    function topUp(uint256 accessId, address account, uint128 amount, bytes32 termsHash) external payable {
        topUpConnection(accessId, ConnectionIds.firstOf(account), amount, termsHash);
    }

    /// @inheritdoc IAccessRenewals
    function renew(uint256 accessId, uint128 amount, bytes32 termsHash) external payable {
        renewConnection(accessId, ConnectionIds.firstOf(Caller.get()), amount, termsHash);
    }

    /// @inheritdoc IAccessRenewals
    function topUpConnection(
        uint256 accessId,
        ConnectionId connectionId,
        uint128 amount,
        bytes32 termsHash
    ) public payable routed nonReentrant {
        (address currency, uint256 cost) = Extending.topUp(Links.load(accessId, connectionId), amount, termsHash);
        Caller.charge(currency, cost, cost);
    }

    /// @inheritdoc IAccessRenewals
    function renewConnection(
        uint256 accessId,
        ConnectionId connectionId,
        uint128 amount,
        bytes32 termsHash
    ) public payable routed nonReentrant {
        (address currency, uint256 cost) = Extending.renew(Links.load(accessId, connectionId), amount, termsHash);
        Caller.charge(currency, cost, cost);
    }
}
