// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../common/Currency.sol";
import {Action} from "../trust/TrustTypes.sol";
import {AccessToken} from "./AccessToken.sol";
import {JoinOrder, Status} from "./AccessTypes.sol";
import {Engine} from "./core/Engine.sol";
import {Extending} from "./core/Extending.sol";
import {Joining} from "./core/Joining.sol";
import {Ledger} from "./core/Ledger.sol";
import {Link, Links} from "./core/Links.sol";
import {Proofs, Subject} from "./core/Proofs.sol";
import {Requests} from "./core/Requests.sol";
import {Shortcuts} from "./core/Shortcuts.sol";
import {Access, Entry, Head, Store} from "./core/Store.sol";
import {TermsBook} from "./core/TermsBook.sol";
import {Forwarder} from "./Forwarder.sol";
import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {AccessEvents} from "./interfaces/AccessEvents.sol";
import {IAccessPayments} from "./interfaces/IAccessPayments.sol";
import {IERC4902Connection, IERC4902Metadata, IERC4902Trust} from "./interfaces/IERC4902.sol";

/// @title Accesses, their connections and their money (draft ERC-4902)
/// @notice It has no owner, upgrade, pause or fee. The everyday functions are here; the others are in `parts/`,
/// and are called at this same address.
contract AccessRegistry is
    AccessToken,
    Forwarder,
    ReentrancyGuardTransient,
    IAccessPayments,
    AccessErrors,
    AccessEvents
{
    bytes4 private constant ERC4906_ID = 0x49064906;

    constructor(address firstPart) Forwarder(firstPart) {}

    /// @inheritdoc IAccessPayments
    function join(JoinOrder calldata order) external payable nonReentrant {
        Link memory link = Links.load(order.accessId, msg.sender);
        link.holder = _requireOwned(order.accessId);
        uint256 cost = Joining.join(link, order);
        Currency.pull(link.deal.terms.currency, cost);
    }

    /// @inheritdoc IAccessPayments
    function topUp(uint256 accessId, address account, uint128 amount, bytes32 termsHash) external payable nonReentrant {
        _extend(accessId, account, Action.TopUp, amount, termsHash);
    }

    /// @inheritdoc IAccessPayments
    function renew(uint256 accessId, uint128 amount, bytes32 termsHash) external payable nonReentrant {
        _extend(accessId, msg.sender, Action.Renew, amount, termsHash);
    }

    /// @notice See `IERC4902Connection`.
    function disconnect(uint256 accessId, address account) external nonReentrant returns (bool) {
        Link memory link = Links.load(accessId, account);
        link.holder = _requireOwned(accessId);
        link.paysCaller = msg.sender == account;

        if (link.status == Status.Open && block.timestamp >= link.state.end) Engine.settle(link);
        else if (!link.paysCaller && msg.sender != link.holder) revert AccessErrors.NotAParty(accessId, msg.sender);
        else if (link.status == Status.Open) Engine.cancel(link, link.paysCaller ? Action.Leave : Action.Remove);
        else Requests.drop(link, link.paysCaller ? Status.Cancelled : Status.Declined);

        Ledger.payDue(link, link.deal.terms.currency);
        return true;
    }

    /// @inheritdoc IAccessPayments
    function settle(uint256 accessId, address[] calldata accounts) external nonReentrant {
        Engine.settleAll(accessId, _requireOwned(accessId), accounts);
    }

    /// @inheritdoc IAccessPayments
    function collect(
        uint256 accessId,
        address[] calldata accounts,
        address currency,
        address to
    ) external nonReentrant returns (uint256 amount) {
        _requireHolder(accessId);
        Engine.settleAll(accessId, msg.sender, accounts);
        amount = Ledger.earnings(accessId, currency);
        Ledger.withdrawEarnings(accessId, currency, amount, to);
    }

    /// @inheritdoc IAccessPayments
    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) external nonReentrant {
        _requireHolder(accessId);
        Ledger.withdrawEarnings(accessId, currency, amount, to);
    }

    /// @notice See `IERC4902Connection`.
    function isConnected(uint256 accessId, address account) external view returns (bool ok) {
        Access storage access = Store.access(accessId);
        Head storage head = access.heads[account];
        if (head.status != Status.Open || block.timestamp >= head.end) return false;
        if (head.flags & (Links.BOOKED | Links.CONTINUOUS) == 0) return true;

        Entry storage entry = access.roster[head.place];
        if (head.flags & Links.BOOKED != 0 && block.timestamp < entry.start) return false;
        if (head.flags & Links.CONTINUOUS == 0) return true;
        Subject memory subject = Subject(accessId, account, entry.role, 0);
        (ok, ) = Proofs.check(TermsBook.record(accessId, entry.role, entry.version), subject, true, entry.proven);
    }

    /// @notice The same as `getMetadataUri`.
    function tokenURI(uint256 accessId) public view override returns (string memory) {
        return IERC4902Metadata(address(this)).getMetadataUri(accessId);
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return
            id == type(IERC4902Connection).interfaceId ||
            id == type(IERC4902Trust).interfaceId ||
            id == type(IERC4902Metadata).interfaceId ||
            id == ERC4906_ID ||
            super.supportsInterface(id);
    }

    function _extend(uint256 accessId, address account, Action action, uint128 amount, bytes32 termsHash) private {
        (bool done, address currency) = Shortcuts.extend(accessId, account, action, amount, termsHash);
        uint256 cost = amount;
        if (!done) {
            Link memory link = Links.load(accessId, account);
            cost =
                action == Action.TopUp
                    ? Extending.topUp(link, amount, termsHash)
                    : Extending.renew(link, amount, termsHash);
            currency = link.deal.terms.currency;
        }
        Currency.pull(currency, cost);
    }
}
