// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Probe} from "../../common/Probe.sol";
import {Fee} from "../../modules/IModule.sol";
import {ModuleHost} from "../../modules/ModuleHost.sol";
import {Modules} from "../../modules/ModuleList.sol";
import {AccessToken} from "../AccessToken.sol";
import {AccessConfig, RoleConfig, Settings} from "../AccessTypes.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Ledger} from "../core/Ledger.sol";
import {Requests} from "../core/Requests.sol";
import {Roles} from "../core/Roles.sol";
import {Access, Kind, Store} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {Forwarder} from "../Forwarder.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessAdmin} from "../interfaces/IAccessAdmin.sol";

/// @title The part of the registry with which holders set up an access
contract AccessAdmin is AccessToken, Forwarder, ReentrancyGuardTransient, ModuleHost, IAccessAdmin {
    uint256 private constant MAX_URI_BYTES = 8192;

    address private immutable ONE_TIME;
    address private immutable STREAM;

    constructor(address next, address oneTime, address stream) Forwarder(next) {
        (ONE_TIME, STREAM) = (oneTime, stream);
    }

    /// @inheritdoc IAccessAdmin
    function mint(AccessConfig calldata config) external returns (uint256 accessId) {
        accessId = ++Store.root().accessCount;
        _create(accessId, config);
    }

    /// @inheritdoc IAccessAdmin
    function wrap(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config
    ) external nonReentrant returns (uint256 accessId) {
        // A collection older than ERC-721 could come in by `transferFrom`, and have no `safeTransferFrom` to leave by.
        if (collection == address(this) || !ERC165Checker.supportsInterface(collection, type(IERC721).interfaceId)) {
            revert AccessErrors.CannotWrap(collection, tokenId);
        }
        // An ERC-20 has the same `transferFrom`, so ownership is checked on both sides of it.
        _requireNftOwner(collection, tokenId, msg.sender);
        IERC721(collection).transferFrom(msg.sender, address(this), tokenId);
        _requireNftOwner(collection, tokenId, address(this));

        accessId = ++Store.root().accessCount;
        Access storage access = Store.access(accessId);
        (access.wrapped, access.collection, access.tokenId) = (true, collection, tokenId);
        _create(accessId, config);
        emit AccessEvents.Wrapped(accessId, collection, tokenId);
    }

    /// @inheritdoc IAccessAdmin
    function unwrap(uint256 accessId, address to) external nonReentrant {
        _requireHolder(accessId);
        Access storage access = Store.access(accessId);
        if (!access.wrapped) revert AccessErrors.NotWrapped(accessId);
        if (access.connections != 0 || access.unsettled != 0) {
            revert AccessErrors.ConnectionsRemain(access.connections, access.unsettled);
        }

        address[] memory currencies = Ledger.currencies(accessId);
        for (uint256 i; i < currencies.length; ++i) {
            uint256 amount = Ledger.earnings(accessId, currencies[i]);
            if (amount == 0) continue;
            Ledger.spend(accessId, currencies[i], amount);
            emit AccessEvents.EarningsWithdrawn(accessId, currencies[i], msg.sender, amount);
            Ledger.credit(msg.sender, currencies[i], amount);
        }
        _burn(accessId);
        emit AccessEvents.Unwrapped(accessId, to);
        IERC721(access.collection).safeTransferFrom(address(this), to, access.tokenId);
    }

    /// @inheritdoc IAccessAdmin
    function setSettings(uint256 accessId, Settings calldata settings) external {
        _requireHolder(accessId);
        Access storage access = Store.access(accessId);
        if (settings.fungibleConnections != access.fungible) FeeSchedules.voidRequests(access);
        _setSettings(accessId, settings);
        for (uint256 id = 1; id <= access.lastRole; ++id) Roles.requireNoTrap(accessId, uint8(id));
    }

    /// @inheritdoc IAccessAdmin
    function setRole(uint256 accessId, RoleConfig calldata config) external {
        _requireHolder(accessId);
        _setRole(accessId, config);
    }

    /// @inheritdoc IAccessAdmin
    function retireRole(uint256 accessId, uint8 role) external {
        _requireHolder(accessId);
        Roles.retire(accessId, role);
    }

    /// @inheritdoc IAccessAdmin
    function invite(uint256 accessId, uint8 role, address[] calldata accounts) external {
        _requireHolder(accessId);
        TermsBook.currentVersion(accessId, role);
        for (uint256 i; i < accounts.length; ++i) Requests.invite(accessId, accounts[i], role);
    }

    /// @inheritdoc IAccessAdmin
    function revokeInvitations(uint256 accessId, address[] calldata accounts) external {
        _requireHolder(accessId);
        for (uint256 i; i < accounts.length; ++i) Requests.revoke(accessId, accounts[i]);
    }

    /// @notice See `IERC4902Metadata`.
    function setMetadataUri(uint256 accessId, string calldata value) external returns (bool) {
        _requireHolder(accessId);
        _setUri(accessId, value);
        emit IERC4906.MetadataUpdate(accessId);
        return true;
    }

    /// @dev The remaining modules are not asked here, or two failing ones could keep each other from being removed.
    function _modulesChanged(uint256 accessId) internal override {
        Access storage access = Store.access(accessId);
        access.hasModules = access.modules.list.length != 0;
        if (!access.hasModules) FeeSchedules.adopt(accessId, new Fee[](0));
    }

    function _checkModuleOwner(uint256 accessId) internal view override {
        _requireHolder(accessId);
    }

    function _modulesOf(uint256 accessId) internal view override returns (Modules storage) {
        return Store.access(accessId).modules;
    }

    function _takesFeeModules() internal pure override returns (bool) {
        return true;
    }

    function _create(uint256 accessId, AccessConfig calldata config) private {
        _mint(msg.sender, accessId);
        _setSettings(accessId, config.settings);
        _setUri(accessId, config.uri);
        for (uint256 i; i < config.roles.length; ++i) {
            uint8 id = config.roles[i].id;
            if (Store.seats(Store.access(accessId), id).version != 0) revert AccessErrors.InvalidRoleId(id);
            _setRole(accessId, config.roles[i]);
        }
        for (uint256 i; i < config.modules.length; ++i) _registerModule(accessId, config.modules[i]);
    }

    function _setSettings(uint256 accessId, Settings calldata settings) private {
        Access storage access = Store.access(accessId);
        access.accessibility = settings.accessibility;
        access.fungible = settings.fungibleConnections;
        access.maxConnections = settings.maxConnections;
        emit AccessEvents.SettingsChanged(accessId, settings);
    }

    function _setUri(uint256 accessId, string calldata uri) private {
        if (bytes(uri).length > MAX_URI_BYTES) revert AccessErrors.UriTooLong(bytes(uri).length, MAX_URI_BYTES);
        Store.access(accessId).uri = uri;
        emit AccessEvents.MetadataUriChanged(accessId, uri);
    }

    function _setRole(uint256 accessId, RoleConfig calldata config) private {
        address model = config.terms.model;
        Roles.set(accessId, config, model == ONE_TIME ? Kind.OneTime : (model == STREAM ? Kind.Stream : Kind.External));
    }

    function _requireNftOwner(address collection, uint256 tokenId, address owner) private view {
        if (Probe.ask(collection, abi.encodeCall(IERC721.ownerOf, (tokenId))) != uint160(owner)) {
            revert AccessErrors.CannotWrap(collection, tokenId);
        }
    }
}
