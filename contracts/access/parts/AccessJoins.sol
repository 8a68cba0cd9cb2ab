// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {JoinOrder, Permit} from "../AccessTypes.sol";
import {ConnectionIds} from "../ConnectionId.sol";
import {Caller} from "../core/Caller.sol";
import {Joining} from "../core/Joining.sol";
import {Link} from "../core/Links.sol";
import {Permits} from "../core/Permits.sol";
import {Requests} from "../core/Requests.sol";
import {Vacating} from "../core/Vacating.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {IAccessJoins} from "../interfaces/IAccessJoins.sol";
import {Part} from "../Part.sol";
import {Order} from "../SaleTypes.sol";

/// @title The part of the registry that opens connections
contract AccessJoins is Part, ReentrancyGuardTransient, IAccessJoins {
    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessJoins
    function purchase(Order calldata order) external payable routed nonReentrant {
        _join(order, 0, 0);
    }

    /// @inheritdoc IAccessJoins
    function join(JoinOrder calldata order) external payable routed nonReentrant {
        Joining.requireNoneLive(order.accessId, Caller.get());
        _join(_oneSeat(order), 0, 0);
    }

    /// @inheritdoc IAccessJoins
    function joinWithPermit(JoinOrder calldata order, Permit calldata permit) external routed nonReentrant {
        Joining.requireNoneLive(order.accessId, Caller.get());
        Link memory link;
        uint256 cost = Joining.join(link, _oneSeat(order));
        Permits.tryPermit(link.deal.terms.currency, Caller.get(), address(this), permit);
        Caller.charge(link.deal.terms.currency, cost, cost);
    }

    /// @notice See `IERC4902Trust`.
    function trust(uint256 accessId, address account) external payable routed nonReentrant {
        if (Caller.get() != account) revert AccessErrors.NotMember(account, Caller.get());
        Order memory order;
        (order.accessId, order.quantity) = (accessId, 1);
        (order.role, order.startTime, order.amount, order.termsHash) = Requests.pinned(accessId, account);
        Joining.requireNoneLive(accessId, account);
        _join(order, 0, 0);
    }

    /// @inheritdoc IAccessJoins
    function switchConnection(Order calldata order, uint256 minRefund) external payable routed nonReentrant {
        _switch(order, minRefund);
    }

    /// @inheritdoc IAccessJoins
    function changeRole(JoinOrder calldata order) external payable routed nonReentrant {
        _switch(_oneSeat(order), 0);
    }

    function _switch(Order memory order, uint256 minRefund) private {
        (uint256 credit, uint128 creditFees) = Vacating.quit(
            order,
            ConnectionIds.idOf(Caller.get(), order.number),
            minRefund
        );
        _join(order, credit, creditFees);
    }

    /// @dev A price that options set may be lower than the order allowed for.
    function _join(Order memory order, uint256 credit, uint128 creditFees) private {
        Link memory link;
        (link.credit, link.tally.added) = (credit, creditFees);
        uint256 cost = Joining.join(link, order);
        Caller.charge(link.deal.terms.currency, cost, link.deal.hasOptions ? Math.max(cost, msg.value) : cost);
    }

    function _oneSeat(JoinOrder calldata short) private pure returns (Order memory order) {
        (order.accessId, order.role, order.quantity, order.startTime) = (
            short.accessId,
            short.role,
            1,
            short.startTime
        );
        (order.amount, order.termsHash, order.vacate) = (
            short.amount,
            short.termsHash,
            ConnectionIds.firstOf(short.vacate)
        );
    }
}
