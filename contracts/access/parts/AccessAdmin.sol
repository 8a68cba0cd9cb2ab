// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Probe} from "../../common/Probe.sol";
import {ModuleHost} from "../../modules/ModuleHost.sol";
import {ModuleList, Modules} from "../../modules/ModuleList.sol";
import {AccessToken} from "../AccessToken.sol";
import {AccessConfig, RoleConfig, Settings} from "../AccessTypes.sol";
import {Caller} from "../core/Caller.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {FeeSync} from "../core/FeeSync.sol";
import {RoleOptions} from "../core/RoleOptions.sol";
import {Roles} from "../core/Roles.sol";
import {Access, Asking, Kind, Store} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {Texts} from "../core/Texts.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessAdmin} from "../interfaces/IAccessAdmin.sol";
import {Part} from "../Part.sol";
import {Options} from "../SaleTypes.sol";

/// @title The part of the registry with which holders set up an access
contract AccessAdmin is AccessToken, Part, ReentrancyGuardTransient, ModuleHost, IAccessAdmin {
    uint256 private constant MAX_URI_BYTES = 8192;

    address private immutable ONE_TIME;
    address private immutable STREAM;

    constructor(address next, address oneTime, address stream) Part(next) {
        (ONE_TIME, STREAM) = (oneTime, stream);
    }

    /// @inheritdoc IAccessAdmin
    function mint(AccessConfig calldata config) external routed returns (uint256 accessId) {
        return _create(config, new Options[](0));
    }

    /// @inheritdoc IAccessAdmin
    function mintWithOptions(
        AccessConfig calldata config,
        Options[] calldata options
    ) external routed nonReentrant returns (uint256 accessId) {
        return _create(config, options);
    }

    /// @inheritdoc IAccessAdmin
    function wrap(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config
    ) external routed nonReentrant returns (uint256 accessId) {
        return _wrap(collection, tokenId, config, new Options[](0));
    }

    /// @inheritdoc IAccessAdmin
    function wrapWithOptions(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config,
        Options[] calldata options
    ) external routed nonReentrant returns (uint256 accessId) {
        return _wrap(collection, tokenId, config, options);
    }

    /// @inheritdoc IAccessAdmin
    function setSettings(uint256 accessId, Settings calldata settings) external routed {
        Caller.requireHolder(accessId);
        Access storage access = Store.access(accessId);
        if (settings.fungibleConnections != access.fungible) FeeSchedules.voidRequests(access);
        _setSettings(accessId, settings);
        for (uint256 id = 1; id <= access.lastRole; ++id) Roles.requireNoTrap(accessId, uint8(id));
    }

    /// @inheritdoc IAccessAdmin
    function setRoleWithOptions(
        uint256 accessId,
        RoleConfig calldata config,
        Options calldata options
    ) external routed nonReentrant {
        Caller.requireHolder(accessId);
        _setRole(accessId, config, options);
    }

    /// @inheritdoc IAccessAdmin
    function setRole(uint256 accessId, RoleConfig calldata config) external routed nonReentrant {
        Caller.requireHolder(accessId);
        _setRole(accessId, config, TermsBook.latest(accessId, config.id).options);
    }

    /// @inheritdoc IAccessAdmin
    function retireRole(uint256 accessId, uint8 role) external routed {
        Caller.requireHolder(accessId);
        Roles.retire(accessId, role);
    }

    /// @inheritdoc IAccessAdmin
    function cancelDates(uint256 accessId, uint8[] calldata roles) external routed nonReentrant {
        Caller.requireHolder(accessId);
        for (uint256 i; i < roles.length; ++i) RoleOptions.cancel(accessId, roles[i]);
    }

    /// @notice See `IERC4902Metadata`.
    function setMetadataUri(uint256 accessId, string calldata value) external routed returns (bool) {
        Caller.requireHolder(accessId);
        _setUri(accessId, value);
        emit IERC4906.MetadataUpdate(accessId);
        return true;
    }

    /// @dev The remaining modules are not asked here, or two failing ones could keep each other from being removed.
    function _modulesChanged(uint256 accessId) internal override {
        Access storage access = Store.access(accessId);
        access.hasGates = ModuleList.hasGates(access.modules);
        access.asking = access.modules.list.length == 0 ? Asking.NoModules : Asking.ModulesChanged;
        if (access.asking == Asking.NoModules) FeeSync.sync(accessId);
    }

    function _msgSender() internal view override routed returns (address) {
        return super._msgSender();
    }

    function _checkModuleOwner(uint256 accessId) internal view override routed {
        Caller.requireHolder(accessId);
    }

    function _modulesOf(uint256 accessId) internal view override routed returns (Modules storage) {
        return Store.access(accessId).modules;
    }

    function _takesFeeModules() internal pure override returns (bool) {
        return true;
    }

    function _wrap(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config,
        Options[] memory options
    ) private returns (uint256 accessId) {
        // A collection older than ERC-721 could come in by `transferFrom`, and have no `safeTransferFrom` to leave by.
        if (collection == address(this) || !ERC165Checker.supportsInterface(collection, type(IERC721).interfaceId)) {
            revert AccessErrors.CannotWrap(collection, tokenId);
        }
        // An ERC-20 has the same `transferFrom`, so ownership is checked on both sides of it.
        _requireNftOwner(collection, tokenId, Caller.get());
        IERC721(collection).transferFrom(Caller.get(), address(this), tokenId);
        _requireNftOwner(collection, tokenId, address(this));

        Access storage access = Store.access(Store.root().accessCount + 1);
        (access.wrapped, access.collection, access.tokenId) = (true, collection, tokenId);
        accessId = _create(config, options);
        emit AccessEvents.Wrapped(accessId, collection, tokenId);
    }

    function _create(AccessConfig calldata config, Options[] memory options) private returns (uint256 accessId) {
        if (options.length > config.roles.length) revert AccessErrors.InvalidOptions("length");
        accessId = ++Store.root().accessCount;
        _mint(Caller.get(), accessId);
        _setSettings(accessId, config.settings);
        _setUri(accessId, config.uri);
        Options memory none;
        for (uint256 i; i < config.roles.length; ++i) {
            uint8 id = config.roles[i].id;
            if (Store.seats(Store.access(accessId), id).version != 0) revert AccessErrors.InvalidRoleId(id);
            _setRole(accessId, config.roles[i], i < options.length ? options[i] : none);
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
        Texts.write(Store.access(accessId).uri, uri);
        emit AccessEvents.MetadataUriChanged(accessId, uri);
    }

    function _setRole(uint256 accessId, RoleConfig calldata config, Options memory options) private {
        address model = config.terms.model;
        Roles.set(
            accessId,
            config,
            options,
            model == ONE_TIME ? Kind.OneTime : (model == STREAM ? Kind.Stream : Kind.External)
        );
    }

    function _requireNftOwner(address collection, uint256 tokenId, address owner) private view {
        if (Probe.ask(collection, abi.encodeCall(IERC721.ownerOf, (tokenId))) != uint160(owner)) {
            revert AccessErrors.CannotWrap(collection, tokenId);
        }
    }
}
