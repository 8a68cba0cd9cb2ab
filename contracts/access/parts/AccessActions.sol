// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../../common/Currency.sol";
import {Action, Move} from "../../trust/TrustTypes.sol";
import {JoinOrder, Permit, Status} from "../AccessTypes.sol";
import {Engine} from "../core/Engine.sol";
import {Fees} from "../core/Fees.sol";
import {Joining} from "../core/Joining.sol";
import {Ledger} from "../core/Ledger.sol";
import {Link, Links} from "../core/Links.sol";
import {Requests} from "../core/Requests.sol";
import {Store} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {Forwarder} from "../Forwarder.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessActions} from "../interfaces/IAccessActions.sol";

/// @title The part of the registry with the other ways in, and the moves of a trust model
contract AccessActions is Forwarder, ReentrancyGuardTransient, IAccessActions {
    using Links for Link;

    constructor(address next) Forwarder(next) {}

    /// @notice See `IERC4902Connection`.
    function connect(
        uint256 accessId,
        address account,
        uint8 role,
        uint256 startTime
    ) external nonReentrant returns (bool) {
        Link memory link = _load(accessId, account);
        if (msg.sender == account) {
            Requests.ask(link, role, startTime);
        } else {
            if (msg.sender != link.holder) revert AccessErrors.NotAParty(accessId, msg.sender);
            TermsBook.currentVersion(accessId, role);
            Requests.invite(accessId, account, role);
        }
        return true;
    }

    /// @notice See `IERC4902Trust`.
    function trust(uint256 accessId, address account) external payable nonReentrant {
        if (msg.sender != account) revert AccessErrors.NotMember(account, msg.sender);
        Link memory link = _load(accessId, account);
        uint256 cost = Joining.join(link, Requests.toOrder(link));
        Currency.pull(link.deal.terms.currency, cost);
    }

    /// @inheritdoc IAccessActions
    function joinWithPermit(JoinOrder calldata order, Permit calldata permit) external nonReentrant {
        Link memory link = _load(order.accessId, msg.sender);
        uint256 cost = Joining.join(link, order);
        // Anyone can submit a permit first. The allowance is then there all the same, and `pull` finds out.
        LowLevelCall.callNoReturn(
            link.deal.terms.currency,
            abi.encodeCall(
                IERC20Permit.permit,
                (msg.sender, address(this), permit.value, permit.deadline, permit.v, permit.r, permit.s)
            )
        );
        Currency.pull(link.deal.terms.currency, cost);
    }

    /// @inheritdoc IAccessActions
    function changeRole(JoinOrder calldata order) external payable nonReentrant {
        Link memory link = _load(order.accessId, msg.sender);
        address oldCurrency = link.deal.terms.currency;
        link.paysCaller = true;
        Engine.cancel(link, Action.Leave);
        if (link.state.held != 0) revert AccessErrors.StillUnsettled(order.accessId, msg.sender);

        // What is due so far is in the old currency, and nothing in the new one may be added to it.
        link.paysCaller = false;
        uint256 cost = Joining.join(link, order);
        Ledger.payDue(link, oldCurrency);
        Currency.pull(link.deal.terms.currency, cost);
    }

    /// @inheritdoc IAccessActions
    function dropRequest(uint256 accessId, address account) external nonReentrant {
        Link memory link = _load(accessId, account);
        if (msg.sender != account && msg.sender != link.holder) revert AccessErrors.NotAParty(accessId, msg.sender);
        if (link.status == Status.Open) revert AccessErrors.AlreadyJoined(accessId, account);
        Requests.drop(link, msg.sender == account ? Status.Cancelled : Status.Declined);
    }

    /// @inheritdoc IAccessActions
    function remove(uint256 accessId, address account, address currency, uint256 pocket) external payable nonReentrant {
        Link memory link = _load(accessId, account);
        if (msg.sender != link.holder) revert AccessErrors.NotHolder(accessId, msg.sender);

        // The pocket joins the earnings for the length of this call, and as much of it as is left goes back.
        Ledger.earn(accessId, currency, pocket);
        Engine.cancel(link, Action.Remove);
        uint256 change = Math.min(pocket, Ledger.earnings(accessId, currency));
        Ledger.spend(accessId, currency, change);
        if (pocket > change) emit AccessEvents.EarningsAdded(accessId, currency, pocket - change);

        if (currency != Currency.ETH) return Currency.pull(currency, pocket - change);
        Currency.pull(currency, pocket);
        if (!Currency.tryPush(currency, msg.sender, change)) Ledger.credit(msg.sender, currency, change);
    }

    /// @inheritdoc IAccessActions
    function act(
        uint256 accessId,
        address account,
        Action action,
        uint256 amount,
        uint128 payment
    ) external payable nonReentrant {
        if (action < Action.Settle) revert AccessErrors.NotForAct(action);
        Link memory link = _load(accessId, account);
        if (!link.isActive()) revert AccessErrors.NoConnection(accessId, account);
        link.paysCaller = msg.sender == account;
        if (payment != 0 && !link.paysCaller) revert AccessErrors.NotMember(account, msg.sender);

        Move memory move;
        (move.action, move.time, move.amount, move.paid) = (action, uint40(block.timestamp), amount, payment);
        (move.byMember, move.byHolder) = (link.paysCaller, msg.sender == link.holder);
        uint256 cost = payment + Fees.add(link, payment);
        Engine.play(link, move);

        Currency.pull(link.deal.terms.currency, cost);
        Ledger.payDue(link, link.deal.terms.currency);
    }

    /// @inheritdoc IAccessActions
    function withdrawCredit(address currency, uint256 amount, address to) external nonReentrant {
        uint256 available = Store.root().credits[msg.sender][currency];
        if (amount > available) revert AccessErrors.InsufficientCredit(currency, amount, available);
        Store.root().credits[msg.sender][currency] = available - amount;
        emit AccessEvents.CreditWithdrawn(msg.sender, currency, to, amount);
        Currency.push(currency, to, amount);
    }

    /// @dev Reverts for an access that does not exist.
    function _load(uint256 accessId, address account) private view returns (Link memory link) {
        link = Links.load(accessId, account);
        link.holderOf();
    }
}
