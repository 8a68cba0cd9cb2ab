// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ModuleList} from "../../modules/ModuleList.sol";
import {Terms} from "../../trust/TrustTypes.sol";
import {AccessInfo, Offer, Proof, ProofSet, RoleInfo, Settings} from "../AccessTypes.sol";
import {FeeMath} from "../core/FeeMath.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Ledger} from "../core/Ledger.sol";
import {Proofs, Subject} from "../core/Proofs.sol";
import {Roles} from "../core/Roles.sol";
import {Access, Kind, Seats, Store, TermsRecord} from "../core/Store.sol";
import {Deal, TermsBook} from "../core/TermsBook.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {IAccessViews} from "../interfaces/IAccessViews.sol";
import {Part} from "../Part.sol";
import {Options, OptionsOfRole} from "../SaleTypes.sol";

/// @title The part of the registry that answers questions about accesses
contract AccessViews is Part, IAccessViews {
    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessViews
    function accessCount() external view routed returns (uint256) {
        return Store.root().accessCount;
    }

    /// @inheritdoc IAccessViews
    function getAccess(uint256 accessId) external view routed returns (AccessInfo memory info) {
        Access storage access = Store.access(accessId);
        info.holder = Store.holderOf(accessId);
        info.settings = Settings(access.accessibility, access.fungible, access.maxConnections);
        (info.connections, info.unsettled, info.rosterLength) = (
            access.connections,
            access.unsettled,
            access.rosterLength
        );
        (info.collection, info.tokenId) = (access.collection, access.tokenId);
    }

    /// @inheritdoc IAccessViews
    function getRoles(uint256 accessId) external view routed returns (RoleInfo[] memory roles) {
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
    function getOffer(uint256 accessId, uint8 role) external view routed returns (Offer memory offer) {
        TermsRecord storage stored = _currentTerms(accessId, role);
        Deal memory deal = TermsBook.get(stored);
        offer.fees = FeeSchedules.quote(accessId);
        offer.termsHash = TermsBook.hash(deal, Store.access(accessId).fungible, FeeSchedules.hash(offer.fees));
        offer.dueNow = FeeMath.dueNow(offer.fees, deal.terms);
        offer.awaitsAgent = stored.needsAgent && stored.acceptedHash != offer.termsHash;
        (offer.coverLimit, offer.coverAtRisk) = (stored.coverLimit, stored.coverAtRisk);
    }

    /// @notice See `IERC4902Trust`.
    function proof(uint256 accessId, address account, uint8 role) external view routed returns (bool ok) {
        (ok, ) = Proofs.check(_currentTerms(accessId, role), Subject(accessId, account, role, 0, 0), false, 0);
    }

    /// @inheritdoc IAccessViews
    function checkProofs(
        uint256 accessId,
        address account,
        uint8 role
    ) external view routed returns (bool ok, bool[] memory passed, uint256[] memory found) {
        TermsRecord storage terms = _currentTerms(accessId, role);
        Subject memory subject = Subject(accessId, account, role, 0, 0);
        (ok, ) = Proofs.check(terms, subject, false, 0);
        (passed, found) = (new bool[](terms.proofCount), new uint256[](terms.proofCount));
        for (uint256 i; i < found.length; ++i) {
            found[i] = Proofs.measure(terms.proofs[i], subject);
            passed[i] = found[i] >= terms.proofs[i].minimum;
        }
    }

    /// @inheritdoc IAccessViews
    function refusingModule(uint256 accessId, address account) external view routed returns (address) {
        return ModuleList.refusing(Store.access(accessId).modules, accessId, account);
    }

    /// @inheritdoc IAccessViews
    function invitationsOf(
        uint256 accessId,
        address[] calldata accounts
    ) external view routed returns (uint256[] memory roles) {
        roles = new uint256[](accounts.length);
        for (uint256 i; i < roles.length; ++i) roles[i] = Store.access(accessId).invitations[accounts[i]];
    }

    /// @inheritdoc IAccessViews
    function earningsOf(
        uint256 accessId
    ) external view routed returns (address[] memory currencies, uint256[] memory amounts) {
        currencies = Roles.currencies(accessId);
        amounts = new uint256[](currencies.length);
        for (uint256 i; i < amounts.length; ++i) amounts[i] = Ledger.earnings(accessId, currencies[i]);
    }

    /// @inheritdoc IAccessViews
    function creditOf(address account, address currency) external view routed returns (uint256) {
        return Store.root().credits[account][currency];
    }

    /// @inheritdoc IAccessViews
    function bondOf(address agent, address currency) external view routed returns (uint256) {
        return Store.root().bonds[agent][currency];
    }

    /// @inheritdoc IAccessViews
    function getOptions(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) external view routed returns (Options memory options, uint40 cancelledAt) {
        return (_published(accessId, role, version).options, Store.access(accessId).roles[role].cancelledAt);
    }

    /// @inheritdoc IAccessViews
    function getRoleOptions(uint256 accessId) external view routed returns (OptionsOfRole[] memory roles) {
        Access storage access = Store.access(accessId);
        uint256 count;
        for (uint256 id = 1; id <= access.lastRole; ++id) {
            if (TermsBook.latest(accessId, uint8(id)).hasOptions) ++count;
        }
        roles = new OptionsOfRole[](count);
        for (uint8 id = access.lastRole; count != 0; --id) {
            TermsRecord storage terms = TermsBook.latest(accessId, id);
            if (terms.hasOptions) roles[--count] = OptionsOfRole(id, access.roles[id].cancelledAt, terms.options);
        }
    }

    /// @inheritdoc IAccessViews
    function getTerms(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) public view routed returns (Terms memory, ProofSet memory) {
        TermsRecord storage stored = _published(accessId, role, version);
        Deal memory deal = TermsBook.get(stored);
        deal.terms.model = stored.model;
        Proof[] memory list = new Proof[](stored.proofCount);
        for (uint256 i; i < list.length; ++i) list[i] = stored.proofs[i];
        return (deal.terms, ProofSet(list, stored.proofsRequired, stored.continuous));
    }

    function _published(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) private view returns (TermsRecord storage stored) {
        stored = TermsBook.record(accessId, role, version);
        if (stored.kind == Kind.None) revert AccessErrors.UnknownTerms(accessId, role, version);
    }

    function _currentTerms(uint256 accessId, uint8 role) private view returns (TermsRecord storage) {
        return TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role));
    }
}
