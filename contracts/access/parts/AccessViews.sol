// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ModuleList} from "../../modules/ModuleList.sol";
import {Action, Move, Outcome, Terms} from "../../trust/TrustTypes.sol";
import {
    AccessInfo,
    ConnectionInfo,
    Offer,
    Preview,
    Proof,
    ProofSet,
    RoleInfo,
    RosterEntry,
    Settings,
    Standing,
    Status
} from "../AccessTypes.sol";
import {Engine} from "../core/Engine.sol";
import {Fees} from "../core/Fees.sol";
import {FeeMath} from "../core/FeeMath.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Ledger} from "../core/Ledger.sol";
import {Link, Links} from "../core/Links.sol";
import {Models} from "../core/Models.sol";
import {Payouts} from "../core/Payouts.sol";
import {Proofs, Subject} from "../core/Proofs.sol";
import {Requests} from "../core/Requests.sol";
import {Access, Entry, Head, Kind, Seats, Store, TermsRecord} from "../core/Store.sol";
import {Deal, TermsBook} from "../core/TermsBook.sol";
import {Forwarder} from "../Forwarder.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {IAccessViews} from "../interfaces/IAccessViews.sol";
import {IERC4902Connection} from "../interfaces/IERC4902.sol";

/// @title The part of the registry that answers questions
contract AccessViews is Forwarder, IAccessViews {
    using Links for Link;

    constructor(address next) Forwarder(next) {}

    /// @inheritdoc IAccessViews
    function accessCount() external view returns (uint256) {
        return Store.root().accessCount;
    }

    /// @inheritdoc IAccessViews
    function getAccess(uint256 accessId) external view returns (AccessInfo memory info) {
        Access storage access = Store.access(accessId);
        info.holder = IERC721(address(this)).ownerOf(accessId);
        info.settings = Settings(access.accessibility, access.fungible, access.maxConnections);
        (info.connections, info.unsettled, info.rosterLength) = (
            access.connections,
            access.unsettled,
            access.rosterLength
        );
        (info.collection, info.tokenId) = (access.collection, access.tokenId);
    }

    /// @inheritdoc IAccessViews
    function getRoles(uint256 accessId) external view returns (RoleInfo[] memory roles) {
        Access storage access = Store.access(accessId);
        uint256 count;
        for (uint256 id = 1; id <= access.lastRole; ++id) {
            if (Store.seats(access, uint8(id)).version != 0) ++count;
        }
        roles = new RoleInfo[](count);
        for (uint8 id = access.lastRole; count != 0; --id) {
            Seats storage role = Store.seats(access, id);
            if (role.version == 0) continue;
            RoleInfo memory info = roles[--count];
            (info.version, info.connections, info.retired) = (
                role.version,
                role.connections,
                TermsBook.record(accessId, id, role.version).superseded
            );
            (info.config.id, info.config.name) = (id, access.roles[id].name);
            (info.config.maxConnections, info.config.invitationOnly) = (role.maxConnections, role.invitationOnly);
            (info.config.terms, info.config.proofs) = getTerms(accessId, id, role.version);
        }
    }

    /// @inheritdoc IAccessViews
    function getOffer(uint256 accessId, uint8 role) external view returns (Offer memory offer) {
        TermsRecord storage stored = _currentTerms(accessId, role);
        Deal memory deal;
        TermsBook.read(stored, deal);
        offer.fees = FeeSchedules.quote(accessId);
        offer.termsHash = TermsBook.hash(deal, Store.access(accessId).fungible, FeeSchedules.hash(offer.fees));
        offer.dueNow = FeeMath.withAddedUp(offer.fees, deal.terms.currency, deal.terms.price) + deal.terms.deposit;
        offer.awaitsAgent = stored.needsAgent && stored.acceptedHash != offer.termsHash;
        (offer.coverLimit, offer.coverAtRisk) = (stored.coverLimit, stored.coverAtRisk);
    }

    /// @inheritdoc IAccessViews
    function getConnection(uint256 accessId, address account) external view returns (ConnectionInfo memory info) {
        Link memory link = Links.load(accessId, account);
        (info.status, info.role, info.version) = (link.status, link.role, link.version);
        (info.fungible, info.requestValid) = (link.has(Links.FUNGIBLE), Requests.isValid(link));
        (info.invitations, info.state, info.cover) = (
            Store.access(accessId).invitations[account],
            link.state,
            link.cover
        );
        (info.fees, info.feeBase) = (FeeSchedules.get(Fees.scheduleOf(link)), Fees.accountOf(link).paid);
        if (link.has(Links.HAS_EARLIER)) {
            Link memory leg = link.loadEarlier();
            (info.earlierVersion, info.earlier) = (leg.version, leg.state);
            info.earlierFungible = !link.has(Links.EARLIER_FIXED);
        }
    }

    /// @inheritdoc IAccessViews
    function getStanding(uint256 accessId, address account) external view returns (Standing memory standing) {
        try IERC721(address(this)).ownerOf(accessId) returns (address holder) {
            standing.holder = holder;
        } catch {
            return standing;
        }
        Access storage access = Store.access(accessId);
        Head storage head = access.heads[account];
        if (head.status == Status.None) return standing;
        Entry storage entry = access.roster[head.place];
        (standing.status, standing.role, standing.start, standing.end) = (
            head.status,
            entry.role,
            entry.start,
            head.end
        );
        standing.connected = IERC4902Connection(address(this)).isConnected(accessId, account);
    }

    /// @inheritdoc IAccessViews
    function preview(
        uint256 accessId,
        address account,
        Action action,
        uint40 time
    ) external view returns (Preview memory result) {
        Link memory link = Links.load(accessId, account);
        result.state = link.state;
        if (!link.isActive()) return result;
        if (link.status != Status.Open || time >= link.state.end) action = Action.Settle;

        result.outcome = _preview(link, action, time);
        if (link.has(Links.HAS_EARLIER)) {
            Link memory leg = link.loadEarlier();
            result.earlier = _preview(leg, Engine.earlierAction(leg, action, time), time);
        }
    }

    /// @notice See `IERC4902Trust`.
    function proof(uint256 accessId, address account, uint8 role) external view returns (bool ok) {
        (ok, ) = Proofs.check(_currentTerms(accessId, role), Subject(accessId, account, role, 0), false, 0);
    }

    /// @inheritdoc IAccessViews
    function checkProofs(
        uint256 accessId,
        address account,
        uint8 role
    ) external view returns (bool ok, bool[] memory passed, uint256[] memory found) {
        TermsRecord storage terms = _currentTerms(accessId, role);
        Subject memory subject = Subject(accessId, account, role, 0);
        (ok, ) = Proofs.check(terms, subject, false, 0);
        (passed, found) = (new bool[](terms.proofCount), new uint256[](terms.proofCount));
        for (uint256 i; i < found.length; ++i) {
            found[i] = Proofs.measure(terms.proofs[i], subject);
            passed[i] = found[i] >= terms.proofs[i].minimum;
        }
    }

    /// @inheritdoc IAccessViews
    function refusingModule(uint256 accessId, address account) external view returns (address) {
        return ModuleList.refusing(Store.access(accessId).modules, accessId, account);
    }

    /// @inheritdoc IAccessViews
    function invitationsOf(
        uint256 accessId,
        address[] calldata accounts
    ) external view returns (uint256[] memory roles) {
        roles = new uint256[](accounts.length);
        for (uint256 i; i < roles.length; ++i) roles[i] = Store.access(accessId).invitations[accounts[i]];
    }

    /// @notice See `IERC4902Connection`.
    function getConnections(uint256 accessId) external view returns (uint256[] memory accounts) {
        (accounts, ) = getConnectionsPage(accessId, 0, type(uint256).max);
    }

    /// @inheritdoc IAccessViews
    function getRoster(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view returns (RosterEntry[] memory page) {
        Access storage access = Store.access(accessId);
        page = new RosterEntry[](_pageLength(access, offset, limit));
        for (uint256 i; i < page.length; ++i) {
            Entry storage entry = access.roster[offset + i];
            Head storage head = access.heads[entry.account];
            page[i] = RosterEntry(entry.account, head.status, entry.role, entry.start, head.end, head.held);
        }
    }

    /// @inheritdoc IAccessViews
    function earningsOf(
        uint256 accessId
    ) external view returns (address[] memory currencies, uint256[] memory amounts) {
        currencies = Ledger.currencies(accessId);
        amounts = new uint256[](currencies.length);
        for (uint256 i; i < amounts.length; ++i) amounts[i] = Ledger.earnings(accessId, currencies[i]);
    }

    /// @inheritdoc IAccessViews
    function creditOf(address account, address currency) external view returns (uint256) {
        return Store.root().credits[account][currency];
    }

    /// @inheritdoc IAccessViews
    function getTerms(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) public view returns (Terms memory, ProofSet memory) {
        TermsRecord storage stored = TermsBook.record(accessId, role, version);
        if (stored.kind == Kind.None) revert AccessErrors.UnknownTerms(accessId, role, version);
        Deal memory deal;
        TermsBook.read(stored, deal);
        deal.terms.model = stored.model;
        Proof[] memory list = new Proof[](stored.proofCount);
        for (uint256 i; i < list.length; ++i) list[i] = stored.proofs[i];
        return (deal.terms, ProofSet(list, stored.proofsRequired, stored.continuous));
    }

    /// @inheritdoc IAccessViews
    function getConnectionsPage(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) public view returns (uint256[] memory accounts, uint256 next) {
        Access storage access = Store.access(accessId);
        uint256 length = _pageLength(access, offset, limit);
        uint256[] memory found = new uint256[](Math.min(length, access.connections));
        uint256 count;
        for (uint256 i; i < length; ++i) {
            address account = access.roster[offset + i].account;
            if (access.heads[account].status == Status.Open) found[count++] = uint160(account);
        }
        accounts = new uint256[](count);
        for (uint256 i; i < count; ++i) accounts[i] = found[i];
        if (offset + length < access.rosterLength) next = offset + length;
    }

    function _preview(Link memory link, Action action, uint40 time) private view returns (Outcome memory outcome) {
        Move memory move;
        (move.action, move.time) = (action, time);
        outcome = Models.decide(link, move);
        outcome.refund = action == Action.Remove ? Payouts.refundOf(link, outcome) : 0;
        link.state.held = uint128(link.state.held - outcome.toMember - outcome.toHolder - outcome.toAgent);
    }

    function _currentTerms(uint256 accessId, uint8 role) private view returns (TermsRecord storage) {
        return TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role));
    }

    function _pageLength(Access storage access, uint256 offset, uint256 limit) private view returns (uint256) {
        return Math.min(limit, Math.saturatingSub(access.rosterLength, offset));
    }
}
